import { $public as settings } from "../config/app.nero.yml";

export function About() {
  return <pre>{JSON.stringify(settings)}</pre>;
}
