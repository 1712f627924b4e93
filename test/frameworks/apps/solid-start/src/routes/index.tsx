import { createAsync, query } from "@solidjs/router";
import { createSignal, onMount } from "solid-js";
import settings, { api, title } from "../../config/app.nero.yml";

const getDatabase = query(async () => {
  "use server";
  return `${new URL(settings.db.url).host} ${settings.db.pool}`;
}, "database");

export default function Home() {
  const database = createAsync(() => getDatabase(), { deferStream: true });
  const [inBrowser, setInBrowser] = createSignal("");
  onMount(() => setInBrowser(api));
  return (
    <main>
      <h1>{title}</h1>
      <p id="api">{api}</p>
      <p id="browser">{inBrowser()}</p>
      <p id="database">{database()}</p>
    </main>
  );
}
