import "../config/app.nero.yml";

export { default } from "@tanstack/react-start/server-entry";
