import { useEffect, useState } from "react";
import { useLoaderData } from "react-router";
import settings, { api, title } from "../config/app.nero.yml";

export const loader = () => `${new URL(settings.db.url).host} ${settings.db.pool}`;

export default function Home() {
  const database = useLoaderData<typeof loader>();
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
