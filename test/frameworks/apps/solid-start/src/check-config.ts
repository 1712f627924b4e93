import "../config/app.nero.yml";

export default () => {};
