// The little of Nuxt and Nitro that the module uses. It is written out, so that Nero needs neither to be installed.

interface Hookable<Hooks> {
  hook<Name extends keyof Hooks>(name: Name, listener: (payload: Hooks[Name]) => unknown): void;
}

export interface NitroConfig {
  plugins?: string[];
  virtual?: Record<string, string>;
  rollupConfig?: { plugins?: unknown };
}

export interface Nitro {
  options: { output: { publicDir: string } };
  hooks: Hookable<{
    "dev:error": { id?: string };
    "prerender:done": { prerenderedRoutes: { fileName: string }[] };
  }>;
}

interface Types {
  references: { types: string }[];
}

interface NuxtHooks {
  "prepare:types": Types;
  "nitro:prepare:types": Types;
  "nitro:config": NitroConfig;
  "nitro:init": Nitro;
  "nitro:build:public-assets": Nitro;
}

export interface Nuxt extends Hookable<NuxtHooks> {
  options: {
    dev: boolean;
    rootDir: string;
    buildDir: string;
    ignore: string[];
    watch: (string | RegExp)[];
    nero?: object;
    vite: { mode?: string; envPrefix?: string | string[]; envDir?: string | false; plugins?: unknown[] };
  };
}
