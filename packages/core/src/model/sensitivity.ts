// Not all that is private is a secret: a port is not. This tells the two apart, for the leak scan and for masking.
import type { Value, Variable } from "./value.ts";
import { constantName, membersOf, namesOf } from "./values.ts";

const words = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})$`);

/** The longer ones also count at the end of a word, as in PGPASSWORD. */
const SECRET_WORD = words(String.raw`
  \w*(?:PASSWORD|PASSWD|PASSPHRASE|SECRET|TOKEN) \w*(?:API|ACCESS|SECRET|PRIVATE|AUTH|APP|MASTER|ACCOUNT|LICENSE)KEY
  (?:DB|SMTP|MAIL|FTP|SSH|ADMIN|USER|STORE|KEY)(?:PASS|PWD) PASS PWD PW KEYS? SECRETS PASSWORDS CREDENTIALS? SALT PEPPER PSK MNEMONIC`);
/** These are secrets only at the very end, or with the word shown. */
const SECRET_ENDING =
  /(?:^|_)(?:PRIVATE|PAT|JWT|BEARER|HMAC|PIN|SK|(?:AUTH|AUTHORIZATION)(?:_HEADER)?|WEBHOOK(?:_UR[LI])?)$|_WEBHOOK_UR[LI]_/;
/** After a secret's word, these say that the value is about the secret. */
const ABOUT = words(`
  PREFIX SUFFIX FILE FILENAME PATH DIR NAME TYPE FORMAT ALG ALGO ALGORITHM VERSION LENGTH SIZE BITS ROUNDS COUNT LIMIT MIN MAX
  EXPIRY EXPIRE EXPIRES EXPIRATION TTL LIFETIME TIMEOUT DURATION AGE INTERVAL VALIDITY SECONDS MINUTES HOURS DAYS MS
  COMPLEXITY ENDPOINT HEADER ISSUER AUDIENCE PROVIDER POLICY`);
const OPEN_KEY = words("PUBLIC PUB PUBLISHABLE SITE CACHE PARTITION SORT");
const SWITCH =
  /^(?:USE|REQUIRE|FORCE|SHOW|HIDE|SKIP|IS)_|(?:^|_)ALLOW_|(?:^|_)(?:(?:EN|DIS)ABLED?|REQUIRED)(?:_|$)/;

/** The shell's working directory, nginx's upstream, and the address at which a token is fetched. */
const LOOK_ALIKE = /^(?:PWD|PROXY_PASS)$|(?:OIDC|OAUTH|OPENID)_UR[LI]_TOKEN$/;

/** Whether a variable's name, or a key in any spelling, says that its value is a secret. */
export function isSensitiveName(name: string): boolean {
  const parts =
    name
      .replace(/(?<=[a-z])(?=[A-Z])/g, "_")
      .toUpperCase()
      .match(/[A-Z]+/g) ?? [];
  const whole = parts.join("_");
  if (SWITCH.test(whole) || LOOK_ALIKE.test(whole)) return false;
  if (SECRET_ENDING.test(whole)) return true;
  const at = parts.findLastIndex((word) => SECRET_WORD.test(word));
  const [word = "", after] = [parts[at], parts.slice(at + 1)];
  if (at < 0 || after.some((next) => ABOUT.test(next))) return false;
  // Vault's SECRET_ID is a secret, and so is a SECRET_URL, but not where a token is fetched or a password reset.
  if (word.startsWith("KEY"))
    return !OPEN_KEY.test(parts[at - 1] ?? "") && after[0] !== "ID" && after[0] !== "PUBLIC";
  return word.endsWith("SECRET") || !/_UR[LI]$/.test(whole);
}

/** Whether a private variable is sensitive by its rule or its name. One whose name is not constant may be any. */
export function isSensitive(variable: Variable): boolean {
  return (
    variable.sensitive ?? (constantName(variable) === undefined || namesOf(variable).some(isSensitiveName))
  );
}

/** Whether a `!secret` or a sensitive variable is among what a value is or is made from. */
export function isFromSensitive(value: Value, known: Map<Value, boolean> = new Map()): boolean {
  // The list is explicit because a chain of refs may be of any length.
  for (const pending = [value]; pending.length; ) {
    const top = pending.at(-1) as Value;
    const inputs = top.holdsServerOnly && !known.has(top) ? membersOf(top) : [];
    const open = inputs.filter((input) => !known.has(input));
    for (const input of open) pending.push(input);
    if (open.length) continue;
    const isItself =
      top.dependsOnSecret ||
      top.kind === "late" ||
      (top.kind === "variable" && (top.sensitive ?? (!!top.serverOnly && isSensitive(top))));
    if (!known.has(top)) known.set(top, isItself || inputs.some((input) => known.get(input)));
    pending.pop();
  }
  return !!known.get(value);
}
