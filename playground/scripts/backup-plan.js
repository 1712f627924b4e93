// Runs without Vite, through the loader: `npm run script`.
import { database, storage, title } from "../config/app.nero.yml";

const files = storage.kind === "s3" ? `the bucket ${storage.bucket}` : storage.dir;
console.log(`${title}: back up ${database.url.pathname.slice(1)} on ${database.url.host}, and ${files}`);
