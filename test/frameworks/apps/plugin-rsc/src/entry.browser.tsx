import { createFromReadableStream } from "@vitejs/plugin-rsc/browser";
import type { ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { rscStream } from "rsc-html-stream/client";

hydrateRoot(document, await createFromReadableStream<ReactNode>(rscStream));

import.meta.hot?.on("rsc:update", () => location.reload());
