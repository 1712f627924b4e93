import { defineConfig } from "rolldown";
import { licences } from "../../build/licences.ts";

export default defineConfig({
  input: "src/extension.ts",
  platform: "node",
  external: ["vscode"],
  plugins: [licences],
  output: { file: "dist/extension.cjs", format: "cjs", minify: true },
});
