// Serves the mock API of a spec over HTTP, and replaces it when the spec changes.
import { createServer } from "node:http";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { listed } from "../options/index.js";
import { type Followed, followSources } from "../watch/sources.js";
import { listen } from "./listen.js";
import { type Loaded, loadMock, type MockSettings, type ServedMock } from "./load.js";
import type { Exchange } from "./request-line.js";
import { respond } from "./respond.js";

export interface MockRun {
  readonly options: Followed;
  readonly host: string;
  readonly port: number;
  readonly settings: MockSettings;
}

export interface MockListener {
  onDiagnostics(diagnostics: readonly Diagnostic[]): void;
  onServing(news: { readonly baseUrl: string; readonly operations: number; readonly isReload: boolean }): void;
  /** An edit broke the spec, and the last good one is still served. */
  onBroken(): void;
  /** A broken spec describes the API that is being served again. */
  onMended(): void;
  onExchange(exchange: Exchange): void;
}

/** Serves until `signal` aborts. Throws a `BrandwrightError` if the spec is bad at the start, or the port is not free. */
export async function serveMock(run: MockRun, listener: MockListener, signal: AbortSignal): Promise<void> {
  const { options, host, port, settings } = run;
  let mock: ServedMock | undefined;
  let origin: string | undefined;
  let told = "[]";
  let isBroken = false;
  const server = createServer((incoming, outgoing) => {
    if (mock) void respond(mock, incoming, outgoing).then(listener.onExchange);
  });

  const onResult = async (result: Loaded): Promise<void> => {
    if (!result.success && !mock) throw result.error;
    const diagnostics = result.success ? result.warnings : result.error.diagnostics;
    const telling = JSON.stringify(diagnostics);
    const [isNews, wasBroken] = [telling !== told, isBroken];
    [told, isBroken] = [telling, !result.success];
    if (isNews) listener.onDiagnostics(diagnostics);
    if (!result.success) {
      if (isNews) listener.onBroken();
    } else if (result.mock.digest !== mock?.digest) {
      const isReload = mock !== undefined;
      mock = result.mock;
      origin ??= await listen(server, host, port);
      listener.onServing({ baseUrl: origin + mock.basePath, operations: mock.operations, isReload });
    } else if (wasBroken) listener.onMended();
  };

  try {
    if ([options.spec, ...listed(options.overlay)].includes("-")) {
      // Standard input can be read only once, so nothing is followed.
      const stopped = new Promise<undefined>((resolve) => signal.addEventListener("abort", () => resolve(undefined)));
      await Promise.race([loadMock(options, settings, {}).then(onResult), stopped]);
      await stopped;
    } else await followSources(options, signal, { run: (observer) => loadMock(options, settings, observer), onResult });
  } finally {
    server.close().closeAllConnections();
  }
}
