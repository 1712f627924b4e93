import settings from "../../config/app.nero.yml";

export const load = () => ({ database: `${new URL(settings.db.url).host} ${settings.db.pool}` });
