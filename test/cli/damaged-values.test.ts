import { parse } from "nero";
import { expect, test, vi } from "vitest";
import { startDev } from "../support/dev-server.ts";
import { createProject } from "../support/project.ts";

const STRICT = { "nero.config.js": "export default { strict: true };" };
const PEM = "-----BEGIN PRIVATE KEY-----\nMARKER\n-----END PRIVATE KEY-----";

test.each([
  ["!env V", "V=plum#MARKER", "plum", ".env:1:1: V ends at its #"],
  ["!env? V", "V=#ff0000", null, ".env:1:1: V ends at its #"],
  ["!env V", `V=${PEM}`, PEM.split("\n")[0], ".env:1:1: V has only the first line"],
  ["!env/array V", { V: '"a,MARKER"' }, ['"a', 'MARKER"'], "V has quotes around it"],
  ["!env/integer V", { V: '"80"' }, undefined, "V has quotes around it"],
  ["!env V", { V: "MARKER\n" }, "MARKER\n", "V ends in a line end"],
  ["!env/array V", { V: '["MARKER"]' }, ['["MARKER"]'], "V holds JSON, which !env/array does not read"],
  ["!env/hash V", { V: '{"a":1}' }, { '{"a":1}': null }, "V holds JSON, which !env/hash does not read"],
  ["!env/integer V", { V: "4.096e+07" }, undefined, "V is written with an exponent"],
  ["!env [V, 3764781224111.4594925821999]", {}, 3764781224111.4595, "app.nero.yml:1:"],
  ["!env [V, 4848e1]", {}, 48480, "If it is text, such as an id, quote it"],
  ["4848e1", {}, 48480, "If it is text, such as an id, quote it"],
])(
  "%s with %j stays as it is, and check, explain and the dev server say why",
  async (tag, set, value, cause) => {
    const [dotEnv, env] = typeof set === "string" ? [set, {}] : ["", set];
    const project = createProject({ ...STRICT, "app.nero.yml": `v: ${tag}`, ".env": dotEnv });
    const check = await project.nero(["check"], { env });
    expect(check.code).toBe(value === undefined ? 1 : 0);
    for (const [name, text] of Object.entries(env)) vi.stubEnv(name, text);
    const dev = await startDev(project);
    expect((await dev.ssr("/app.nero.yml").catch(() => ({}))).v).toEqual(value);
    for (const said of [check.output, (await project.nero(["explain", "v"], { env })).output, dev.log()]) {
      expect(said).toContain(cause);
      expect(said).not.toContain("MARKER");
    }
  },
);

test("what is written on purpose gets no note", async () => {
  const lines = [
    "A=1 # a comment",
    "B= # fill this in",
    'C="plum#tree"',
    `D="${PEM}"`,
    `E='"quoted"'`,
    'F="a"# a comment',
  ];
  const project = createProject({
    "app.nero.yml": `${[..."ABCDEF"].map((name) => `${name}: !env? ${name}`).join("\n")}
g: !env/json G\nh: !env/integer H\ni: !env I\nj: !env/float J\nk: [1e3, 25e6, 3.14159, !env [K, "4848e1"]]`,
    ".env": lines.join("\n"),
  });
  const env = { G: '"text"', H: "80\n", I: `${PEM}\n`, J: "4.096e+07" };
  expect(await project.nero(["check"], { env })).toMatchObject({ code: 0, stderr: "" });
  expect(parse("a: !env/integer [A, 1e3]", { env: {}, onWarning: expect.unreachable }).a).toBe(1000);
});
