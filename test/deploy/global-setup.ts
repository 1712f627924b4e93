import { obtainPackages } from "../support/debian.ts";

export default function setup() {
  obtainPackages(
    ...["busybox", "mawk", "nginx-light"],
    ...["php-cli", "php-laravel-framework", "ruby-railties", "python3-django"],
    ...["wine", "wine64", "gcc-mingw-w64-x86-64-win32"],
  );
}
