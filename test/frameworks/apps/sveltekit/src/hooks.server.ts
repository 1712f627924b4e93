import { publicEnvScript } from "virtual:nero";
import type { Handle } from "@sveltejs/kit/hooks";
import "../config/app.nero.yml";

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) => html.replace("</head>", (end) => publicEnvScript() + end),
  });
