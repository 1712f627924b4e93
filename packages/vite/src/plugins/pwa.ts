import type { Project } from "@nero/project";
import type { ResolvedConfig } from "vite";

type Step = (...args: unknown[]) => Promise<unknown>;

/**
 * vite-plugin-pwa builds an `injectManifest` worker without the app's plugins, and has no way for one to join. A config
 * then fails there as JavaScript, in an error that quotes its text. This puts the remedy in that error's place.
 */
export function explainPwaFailures({ plugins }: ResolvedConfig, project: Project): void {
  const named = (name: string): unknown => plugins.find((plugin) => plugin.name === name);
  const { closeBundle } = (named("vite-plugin-pwa:build") ?? {}) as { closeBundle?: Record<string, Step> };
  // Its integrations for frameworks start the worker's build through this.
  const { api } = (named("vite-plugin-pwa") ?? {}) as { api?: Record<string, Step> };

  for (const [owner, key] of [
    [closeBundle, "handler"],
    [api, "generateSW"],
  ] as const) {
    const step = owner?.[key];
    if (!step) continue;
    owner[key] = async function (this: unknown, ...args: unknown[]): Promise<unknown> {
      try {
        return await step.apply(this, args);
      } catch (error) {
        throw withRemedy(error as Error, project);
      }
    };
  }
}

function withRemedy(
  error: Error & { plugin?: string; errors?: { plugin?: string }[] },
  project: Project,
): Error {
  const isOurs = [error, ...(error.errors ?? [])].some(({ plugin }) => plugin?.startsWith("nero:"));
  const paths = isOurs ? [] : (String(error.message).match(/[^\s"'[(]+\.ya?ml\b/gi) ?? []);
  const path = paths.find((path) => project.handles(path));
  if (!path) return error;
  return new Error(
    `The service worker imports ${path.replace(/.*[\\/]/, "")}, but vite-plugin-pwa builds it without your other plugins. ` +
      "Give it Nero too: VitePWA({ injectManifest: { buildPlugins: { vite: [nero()] } } }).",
  );
}
