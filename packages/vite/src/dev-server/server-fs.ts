import { dirname } from "node:path";
import { type Environment, isFileLoadingAllowed } from "vite";

/**
 * Whether `server.fs` lets a browser have what `config` reads from `file`. SvelteKit narrows the allowed folders
 * to its own and relies on Vite serving whatever is imported, so there a config's folder is as open as the config.
 */
export function mayServe(vite: Environment["config"], file: string, config: string): boolean {
  if (isFileLoadingAllowed(vite, file)) return true;
  const isSvelteKit = vite.plugins.some(({ name }) => name.startsWith("vite-plugin-sveltekit"));
  if (!isSvelteKit || !isFileLoadingAllowed(vite, config)) return false;
  const server = { ...vite.server, fs: { ...vite.server.fs, allow: [dirname(config)] } };
  // An environment's config is a proxy, which a spread would not copy.
  return isFileLoadingAllowed(Object.create(vite, { server: { value: server } }), file);
}
