// Preloaded into every Node process of an app. It refuses a connection that would leave the machine, and records it.
const { appendFileSync } = require("node:fs");
const { Socket } = require("node:net");

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = typeof first === "object" ? first.host : second;
  if (typeof host !== "string" || /^(localhost|127\.[\d.]+|::1)$/.test(host))
    return connect.apply(this, args);
  appendFileSync(process.env.REFUSED_HOSTS, `${host}\n`);
  process.nextTick(() => this.destroy(new Error(`The tests allow no connection to ${host}.`)));
  return this;
};
