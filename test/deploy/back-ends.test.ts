import { expect } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient } from "../support/builds.ts";
import { textOf } from "../support/manual.ts";
import { createProject } from "../support/project.ts";

const AWKWARD = `"'\\ </script> {{ 7 }} <%= 7 %> <?= 7 ?> @php & größe 😀\n`;

/** For each back end: where the manual keeps the block, its layout, and the least app that prints that layout. */
const BACK_ENDS = {
  Laravel: {
    block: "storage/app/nero-env.html",
    layout: "views/layout.blade.php",
    run: ["php", "app.php"],
    app: String.raw`<?php require "/usr/share/php/Illuminate/autoload.php";
      $app = new Illuminate\Foundation\Application(__DIR__);
      $app->instance("config", new Illuminate\Config\Repository(["view" => ["paths" => ["views"], "compiled" => __DIR__]]));
      $app->register(Illuminate\Filesystem\FilesystemServiceProvider::class);
      $app->register(Illuminate\View\ViewServiceProvider::class);
      echo view("layout");`,
  },
  Rails: {
    block: "tmp/nero-env.html",
    layout: "app/views/layout.html.erb",
    run: ["ruby", "config.ru"],
    app: `require "rails"; require "action_controller/railtie"
      class App < Rails::Application; config.eager_load = false; config.secret_key_base = "test"; end
      App.initialize!
      print ActionController::Base.render(template: "layout")`,
  },
  Django: {
    block: "nero-env.html",
    layout: "templates/layout.html",
    run: ["/usr/bin/python3", "app.py"],
    app: `import django, django.conf, django.http, django.template.loader, pathlib
def nero(request): return {"nero_env": pathlib.Path("nero-env.html").read_text()}
django.conf.settings.configure(TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates",
  "DIRS": ["templates"], "OPTIONS": {"context_processors": ["__main__.nero"]}}])
django.setup()
print(django.template.loader.render_to_string("layout.html", request=django.http.HttpRequest()))`,
  },
};

browserTest.each(Object.keys(BACK_ENDS))("the manual's line hands %s's page the values", async (name) => {
  const { block, layout, run, app } = BACK_ENDS[name];
  const project = createProject({
    "main.js": 'import { text } from "./app.nero.yml"; window.result = text;',
    "app.nero.yml": "text: !env VITE_TEXT",
    [run[1]]: app,
  });
  const rollupOptions = { input: project.path("main.js"), output: { entryFileNames: "main.js" } };
  await buildClient(project, {}, { build: { rollupOptions } });

  const row = new RegExp(String.raw`^\| ${name} +\| \x60(.*?)\x60`, "m").exec(textOf("docs/deployment.md"));
  const line = row[1].replace("\\|", "|");
  project.write(
    layout,
    `<link rel="icon" href="data:,">${line}<script type="module" src="/main.js"></script>`,
  );
  project.write(
    block,
    (await project.nero(["inject", "--print", "dist"], { env: { VITE_TEXT: AWKWARD } })).stdout,
  );
  project.write("dist/index.html", await project.must(run[0], [run[1]]));

  const page = await openPage(await serveStatic(project.path("dist")));
  expect([await page.result(), page.seen.errors]).toEqual([AWKWARD, []]);
});
