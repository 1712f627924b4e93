import { createHash } from "node:crypto";
import { viteBuild } from "./builds.ts";
import { CONFIG_FILE } from "./configs.ts";
import { appAfterInit, type Files } from "./folders.ts";
import { race, raceCommands } from "./race.ts";
import { medianRatio, milliseconds, type Table, times } from "./report.ts";
import type { Contender, Job } from "./worker.ts";

const VARIABLES = 200;
const SECRETS = 5;
const MODULES = 200;
/** This many make 2 MB in all, once minified. */
const FUNCTIONS_PER_MODULE = 82;

/** A tag with its rules, and the value that a plain YAML file has in its place. */
const KINDS: [tag: string, rules: string, value: string][] = [
  ["!env/integer", "min: 1, max: 64, ", "4"],
  ["!env", 'pattern: "[a-z-]+", ', "eu-west"],
  ["!env", "format: url, protocols: [https], ", '"https://example.com/api"'],
  ["!env/duration", "max: 5m, ", "30s"],
  ["!env/bool", "", "true"],
];

const each = (count: number, text: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => text(index)).join("");
const hash = (text: string): string => createHash("sha1").update(text).digest("hex");

/** Ten keys to a service. One service in four is public. */
function configText(hasTags: boolean): string {
  const variables = each(VARIABLES, (index) => {
    const service = Math.floor(index / 10);
    const [tag, rules, value] = KINDS[index % KINDS.length] ?? [];
    const name = `${service % 4 ? "" : "VITE_"}SETTING_${index}`;
    const heading = index % 10 ? "" : `  # Service ${service}\n  service${service}:\n`;
    return `${heading}    key${index}: ${hasTags ? `${tag} { name: ${name}, ${rules}fallback: ${value} }` : value}\n`;
  });
  const secrets = each(
    SECRETS,
    (index) => `  secret${index}: ${hasTags ? `!env SECRET_${index}` : "none"}\n`,
  );
  return `shared:\n${variables}production:\n${secrets}`;
}

function sources(): Files {
  const moduleText = (module: number): string =>
    `export default {\n${each(FUNCTIONS_PER_MODULE, (index) => {
      const id = hash(`${module} ${index}`);
      return `  on${id.slice(0, 8)}(state, event) {
    if (event.type === "item/${id.slice(8, 20)}") return { ...state, count: state.count + ${index}, label: "Service " + event.name };
    return state.items.map((item) => item.id);
  },\n`;
    })}};`;
  const modules = Array.from({ length: MODULES }, (_, index) => [`src/m${index}.js`, moduleText(index)]);
  const main = `import config from "../${CONFIG_FILE}";
    ${each(MODULES, (index) => `import m${index} from "./m${index}.js";\n`)}
    console.log(config, ${each(MODULES, (index) => `m${index},`)});`;
  return { ...Object.fromEntries(modules), "src/main.js": main };
}

export async function realisticApp(): Promise<Table> {
  const app = {
    ...appAfterInit(),
    ...sources(),
    ".env": each(SECRETS, (index) => `SECRET_${index}=${hash(`${index}`)}\n`),
  };
  const ours = { ...app, [CONFIG_FILE]: configText(true) };
  const theirs = { ...app, [CONFIG_FILE]: configText(false) };
  const job = (contender: Contender, files: Files): Job => ({
    kind: "build",
    bundler: "Vite",
    contender,
    side: "client",
    files,
  });
  const fresh = raceCommands([viteBuild("nero/vite", ours), viteBuild("@rollup/plugin-yaml", theirs)], 10);
  const warm = await race([job("nero", ours), job("plugin-yaml", theirs)], { rounds: 14, warmUps: 4 });
  const row = (name: string, [nero = [], peer = []]: number[][]): string[] => [
    name,
    milliseconds(nero),
    milliseconds(peer),
    times(medianRatio(nero, peer)),
  ];
  return {
    title: `An app with ${VARIABLES} variables, ${SECRETS} secrets and 2 MB of output`,
    columns: ["Vite build of the app", "Nero", "plugin-yaml", "Time ratio"],
    rows: [
      row("fresh process", fresh),
      row(
        "warm",
        warm.map((result) => result.times),
      ),
    ],
  };
}
