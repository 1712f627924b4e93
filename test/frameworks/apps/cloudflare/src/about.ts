import { $public as settings } from "../config/app.nero.yml";

export const about = () => `<pre>${JSON.stringify(settings)}</pre>`;
