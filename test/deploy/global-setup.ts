import { obtainPackages } from "../support/debian.ts";

export default function setup() {
  obtainPackages("busybox", "mawk", "nginx-light");
}
