// Runs without Vite, through the loader: `npm run script`.
import { database, title, uploads } from "../config/app.nero.yml";

console.log(`${title}: back up ${database.url.pathname.slice(1)} on ${database.url.host}, and ${uploads}`);
