import { hydrateRoot } from "react-dom/client";
import { App } from "./app.tsx";

const serverRows = JSON.parse(document.querySelector("#server-rows")?.textContent ?? "[]");
hydrateRoot(document.querySelector("#app") as Element, <App serverRows={serverRows} />);
