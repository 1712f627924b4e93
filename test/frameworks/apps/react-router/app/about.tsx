import { useLoaderData } from "react-router";
import { $public as settings } from "../config/app.nero.yml";

export const loader = () => JSON.stringify(settings);

export default function About() {
  return <pre>{useLoaderData<typeof loader>()}</pre>;
}
