import { $public as settings } from "../../../config/app.nero.yml";

export const prerender = true;
export const load = () => ({ shown: JSON.stringify(settings) });
