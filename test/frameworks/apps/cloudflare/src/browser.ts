import { api } from "../config/app.nero.yml";

document.querySelector("#browser")?.append(api);
