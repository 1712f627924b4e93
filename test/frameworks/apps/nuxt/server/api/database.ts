import settings from "~~/config/app.nero.yml";

export default defineEventHandler(() => `${new URL(settings.db.url).host} ${settings.db.pool}`);
