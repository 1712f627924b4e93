"use client";

import { useEffect, useState } from "react";
import { api, title } from "../config/app.nero.yml";

export function Home({ database }: { database: string }) {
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
