import { createFileRoute } from "@tanstack/react-router";
import { $public as settings } from "../../config/app.nero.yml";

export const Route = createFileRoute("/about")({
  loader: () => JSON.stringify(settings),
  component: () => <pre>{Route.useLoaderData()}</pre>,
});
