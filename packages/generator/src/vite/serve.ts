import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { GenerateOptions } from "../options/index.js";
import { diagnosticsOf } from "../pipeline/run.js";
import { type Session, watchEntries } from "../watch/entries.js";
import type { DevServer } from "./host.js";
import { logReport } from "./log.js";
import type { Overlay } from "./overlay.js";

export type Source = Pick<Session, "configFiles" | "load">;

/** Watches until the server closes. It resolves once every entry has had its first run, good or bad. */
export function serve(server: DevServer, source: Source, overlay: Overlay): Promise<void> {
  const { logger, root } = server.config;
  const stop = new AbortController();
  // A restart may share this plugin between two servers, and `closeBundle` would not say which of them is closing.
  // `server.close` is not called on a restart, and there is no `httpServer` in middleware mode.
  const close = server.ws.close.bind(server.ws);
  server.ws.close = () => {
    stop.abort();
    return close();
  };
  return new Promise((ready, fail) => {
    let awaited = new Set<GenerateOptions>();
    let serving = false;
    const settle = (): void => {
      if (awaited.size > 0) return;
      overlay.show();
      serving = true;
      ready();
    };
    const session: Session = {
      configFiles: source.configFiles,
      async load() {
        overlay.reset();
        awaited.clear();
        const entries = (await source.load()).map((entry) => ({ ...entry, watch: entry.watch ?? true, check: false }));
        awaited = new Set(entries);
        return entries;
      },
      onConfigError(error) {
        logger.error(error.message);
        overlay.set("", error.diagnostics);
        settle();
      },
      listenerFor: (entry) => ({
        onResult(result) {
          if (result.success) logReport(logger, entry, result.data);
          else logger.error(result.error.message);
          if (result.success && serving) announce(server, result.data.changed);
          overlay.set(resolve(root, entry.output), diagnosticsOf(result));
          awaited.delete(entry);
          settle();
        },
      }),
    };
    watchEntries(session, stop.signal).then(ready, (error: unknown) => {
      logger.error(`brandwright stopped watching: ${error}`);
      fail(error);
    });
  });
}

/** Vite's own watcher can miss a folder that is made while it starts, as the client's is on a first run. */
function announce({ watcher, config }: DevServer, changed: readonly string[]): void {
  for (const file of changed.map((path) => resolve(config.root, path))) {
    if (existsSync(file)) watcher.emit("change", file);
  }
}
