import { expect, test } from "vitest";
import { installProgram } from "../support/conda.ts";
import { installedProject } from "../support/installed.ts";
import { blocksOf } from "../support/manual.ts";

const LOOK = `
local function hints() return vim.lsp.inlay_hint.get({ bufnr = 0 }) end
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 and #hints() > 0 end)
local found = vim.diagnostic.get(0)[1]
io.write(vim.json.encode({ found.message, vim.fn.getline(2):sub(found.col + 1, found.end_col), hints()[1].inlay_hint.label }))
`;

test.each(["0.11", "0.12"])("the manual's lines start the server in Neovim %s", async (version) => {
  const project = await installedProject(
    {
      "init.lua": blocksOf("docs/editor.md").find(({ language }) => language === "lua").code,
      "look.lua": LOOK,
      "config/app.nero.yml": 'token: !env TOKEN\n"🙂": !ref tokne\n',
    },
    [],
  );
  const args = ["--headless", "-u", "init.lua", "config/app.nero.yml", "+luafile look.lua", "+quitall!"];
  const neovim = await installProgram(project.path("../neovim"), `nvim=${version}`);
  const output = await project.must(`${neovim}/bin/nvim`, args, { env: { HOME: project.path("..") } });
  expect(JSON.parse(output)).toEqual([
    expect.stringContaining('Did you mean "token"?'),
    "!ref tokne",
    "server-only",
  ]);
});
