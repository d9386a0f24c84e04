import type { Config } from "./config/define.js";
import { entriesOf } from "./config/entries.js";
import { configCandidates } from "./config/index.js";
import { rebase } from "./config/paths.js";
import { resolveEntries } from "./config/resolve.js";
import { build } from "./vite/build.js";
import type { Plugin, ResolvedConfig } from "./vite/host.js";
import { Overlay } from "./vite/overlay.js";
import { type Source, serve } from "./vite/serve.js";

const NO_CONFIG_MEND = 'Add one to Vite\'s root, or call brandwright({ spec: "openapi.yaml", output: "src/api" }).';

/**
 * Generates before Vite serves or builds, and again on every change. Without `options` it reads the config in Vite's
 * root. Paths in `options` start from that root.
 */
export default function brandwright(options?: Config): Plugin {
  let config: ResolvedConfig | undefined;
  let overlay: Overlay | undefined;
  return {
    name: "brandwright",
    configResolved(resolved) {
      config = resolved;
    },
    configureServer(server) {
      overlay = new Overlay(server);
      return serve(server, sourceOf(options, server.config.root), overlay);
    },
    async buildStart() {
      if (config?.command === "build") await build(this, sourceOf(options, config.root), config.logger);
    },
    // Vite's own resolver goes first, so this sees only imports that lead nowhere.
    resolveId(source, importer) {
      if (importer) overlay?.explainMissing(source, importer);
      return undefined;
    },
  };
}

function sourceOf(options: Config | undefined, root: string): Source {
  return options === undefined
    ? { configFiles: configCandidates(root), load: () => resolveEntries(root, undefined, {}, NO_CONFIG_MEND) }
    : { configFiles: [], load: async () => entriesOf(options, root, "").map((entry) => rebase(entry, root)) };
}
