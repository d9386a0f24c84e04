// Makes a running mock from a spec.
import { createHash } from "node:crypto";
import { BrandwrightError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { mocksOf } from "../mocks/index.js";
import { loadSchemas } from "../mocks/load.js";
import { type ApiDescription, createMock, type Mock, type Schemas, type Signature } from "../mocks/runtime.js";
import { modelOf, withDocuments } from "../pipeline/analyze.js";
import type { Observer } from "../pipeline/observer.js";
import type { Followed } from "../watch/sources.js";

type Operations = Record<string, Signature>;

export type Call = Mock<Operations, unknown>["calls"][number];

export interface MockSettings {
  readonly seed: number | undefined;
  readonly count: number | undefined;
  readonly delay: number | undefined;
}

export interface ServedMock {
  /** Two mocks with one digest behave alike. */
  readonly digest: string;
  /** The path of the spec's server, without a closing slash. */
  readonly basePath: string;
  readonly operations: number;
  fetch(request: Request): Promise<Response>;
  /** Gives `undefined` for a request that reached no operation. */
  callOf(request: Request): Call | undefined;
}

export type Loaded =
  | { readonly success: true; readonly mock: ServedMock; readonly warnings: readonly Diagnostic[] }
  | { readonly success: false; readonly error: BrandwrightError };

export async function loadMock(options: Followed, settings: MockSettings, observer: Observer): Promise<Loaded> {
  try {
    const [mock, warnings] = await withDocuments(options.spec, options, observer, async (documents, findings) => {
      const built = await modelOf(documents, options, findings, observer);
      if (!built) return undefined;
      const plan = mocksOf(built.model, built.spec);
      return servedMock(loadSchemas(built.model, plan), plan.api, settings);
    });
    return { success: true, mock, warnings };
  } catch (error) {
    if (error instanceof BrandwrightError) return { success: false, error };
    throw error;
  }
}

function servedMock(schemas: Schemas, api: ApiDescription, settings: MockSettings): ServedMock {
  const mock = createMock<Operations, unknown>(schemas, api, settings);
  const calls = new WeakMap<Request, Call>();
  return {
    digest: digestOf(schemas, api),
    basePath: basePathOf(api),
    operations: Object.keys(api.operations).length,
    fetch: mock.fetch,
    callOf(request: Request): Call | undefined {
      // The mock keeps every call, and its reset would drop the data too. Here a call lives only as long as its request.
      for (const call of (mock.calls as Call[]).splice(0)) calls.set(call.request, call);
      return calls.get(request);
    },
  };
}

/** A check's text covers what it uses too, because nested checks are named by hashes of their text. */
function digestOf(schemas: Schemas, api: ApiDescription): string {
  const text = JSON.stringify([schemas, api], (_, value: unknown) =>
    typeof value === "function" || typeof value === "bigint" ? String(value) : value,
  );
  return createHash("sha256").update(text).digest("hex");
}

function basePathOf({ servers: [server = ""] }: ApiDescription): string {
  const base = "http://localhost";
  const path = URL.canParse(server, base) ? new URL(server, base).pathname : "";
  return path.startsWith("/") ? path.replace(/\/+$/, "") : "";
}
