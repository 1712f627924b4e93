import { createFileRoute } from "@tanstack/react-router";
import { createServerFn } from "@tanstack/react-start";
import { useEffect, useState } from "react";
import settings, { api, title } from "../../config/app.nero.yml";

const getDatabase = createServerFn().handler(() => `${new URL(settings.db.url).host} ${settings.db.pool}`);

export const Route = createFileRoute("/")({ loader: () => getDatabase(), component: Home });

function Home() {
  const database = Route.useLoaderData();
  const [inBrowser, setInBrowser] = useState("");
  useEffect(() => setInBrowser(api), []);
  return (
    <main>
      <h1>{title}</h1>
      <p id="api">{api}</p>
      <p id="browser">{inBrowser}</p>
      <p id="database">{database}</p>
    </main>
  );
}
