/** Gives up on the fast road. `yaml` then reads the file, so nobody is shown the reason. */
export function decline(reason: string): never {
  throw new Error(`The fast reader leaves ${reason} to yaml`);
}
