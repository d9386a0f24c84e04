import type { Issue } from "../checks/context.js";
import type { Members } from "../checks/objects-and-arrays.js";
import type { ByName } from "../client/operation.js";
import { own } from "../client/values.js";
import { answerByDefault } from "./answers/defaults.js";
import { refuseInvalid } from "./answers/refusals.js";
import type { ApiDescription, Schemas } from "./description.js";
import { type Received, receive } from "./http/request.js";
import { type Answer, respondWith } from "./http/response.js";
import { type Match, routerFor } from "./http/router.js";
import type { Visit } from "./state/outcome.js";
import { entityOf, putAll } from "./state/own-entities.js";
import { Store } from "./state/store.js";
import type { Mock, MockOptions, Signatures } from "./types.js";
import { derive } from "./values/random.js";

type AnyHandlers = ByName<((call: Members) => unknown) | undefined>;

interface Call {
  readonly operation: string;
  readonly request: Request;
  readonly args?: Members;
  readonly issues?: readonly Issue[];
  status?: number;
}

const DEFAULT_COUNT = 5;

/** Settles as `work` does, or rejects once the request is aborted, as `fetch` would. */
function unlessAborted<T>(
  signal: AbortSignal | undefined,
  work: (onAbort: (undo: () => void) => void) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const undoings: (() => void)[] = [];
    const abort = (): void => {
      for (const undo of undoings) undo();
      reject(signal?.reason ?? new Error("The request was aborted."));
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort);
    work((undo) => undoings.push(undo))
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** Operations may share a route and differ only in their parameters. The one that takes most of a request is meant. */
function likeliest(matches: readonly Match[], read: (match: Match) => Received): [Match, Received] {
  const shapeOf = ({ operation }: Match): string => operation.url.replace(/\{[^{}]+\}/g, "{}");
  const rivals = matches.filter((match) => shapeOf(match) === shapeOf(matches[0] as Match));
  const needs = ({ operation }: Match): number => operation.parameters?.filter(({ required }) => required).length ?? 0;
  const readings = rivals.map((match): [Match, Received] => [match, read(match)]);
  return readings.sort((a, b) => a[1].issues.length - b[1].issues.length || needs(b[0]) - needs(a[0]))[0] as [
    Match,
    Received,
  ];
}

export function createMock<Operations extends Signatures<Operations>, Entities>(
  schemas: Schemas,
  api: ApiDescription,
  options: MockOptions<Operations, Entities> = {},
): Mock<Operations, Entities> {
  const { seed = 1, count = DEFAULT_COUNT, delay = 0 } = options;
  const entities = (options.entities ?? {}) as ByName<readonly unknown[] | undefined>;
  const router = routerFor(api, options.baseUrl);
  const calls: Call[] = [];
  let layers: AnyHandlers[] = [];
  let store: Store;

  const addHandlers = (handlers: object): void => {
    const unknown = Object.keys(handlers).find((name) => !Object.hasOwn(api.operations, name));
    if (unknown !== undefined) throw new TypeError(`There is a handler for ${unknown}, but no such operation.`);
    layers.unshift(handlers as AnyHandlers);
  };

  const reset = (): void => {
    store = new Store(schemas, api.entities, derive(0, seed), (kind) => (own(entities, kind) ? 0 : count));
    putAll(
      Object.entries(entities).flatMap(([kind, all = []]) => all.map((entity) => [kind, entity] as const)),
      store,
    );
    calls.length = 0;
    layers = [];
    addHandlers(options.handlers ?? {});
  };

  const answer = async (request: Request, visit: Visit, received: Received): Promise<Response> => {
    const { name, operation, args } = visit;
    if (received.issues.length > 0)
      return respondWith(refuseInvalid(received, request, visit, store), operation, request);
    for (const layer of layers) {
      const reply = await (own(layer, name) as AnyHandlers[string])?.({ ...args, request });
      if (reply === undefined) continue;
      // A test's sandbox may have another `Response` class than the one that made this.
      return typeof (reply as Response).clone === "function"
        ? (reply as Response)
        : respondWith(reply as Answer, operation, request);
    }
    return respondWith(answerByDefault(request, visit, store), operation, request);
  };

  const serve = (request: Request, matches: readonly Match[]): Promise<Response> =>
    unlessAborted(request.signal, async (onAbort) => {
      const bytes = new Uint8Array(/^(?:GET|HEAD)$/.test(request.method) ? [] : await request.clone().arrayBuffer());
      const [{ name, operation, path }, received] = likeliest(matches, (match) =>
        receive(match, request, bytes, schemas),
      );
      const { args, issues } = received;
      const call: Call = { operation: name, request, ...(issues.length > 0 ? { issues } : { args }) };
      calls.push(call);
      const wait = typeof delay === "number" ? delay : delay(name as keyof Operations);
      if (wait > 0) {
        await new Promise((resolve) => {
          const timer = setTimeout(resolve, wait);
          onAbort(() => clearTimeout(timer));
        });
      }
      const response = await answer(
        request,
        { name, operation, args, path, url: new URL(request.url), named: new Map() },
        received,
      );
      call.status = response.status;
      return response;
    });

  reset();
  return {
    calls: calls as unknown as Mock<Operations, Entities>["calls"],
    use: addHandlers,
    reset,
    async fetch(input, init): Promise<Response> {
      const isPath = typeof input === "string" && input.startsWith("/");
      const request =
        typeof input === "object" && "method" in input && !init
          ? input
          : new Request(isPath ? `http://localhost${input}` : (input as Request), init);
      const url = new URL(request.url);
      const matches = router.find(request.method, url, true);
      if (matches.length > 0) return serve(request, matches);
      const message = `No operation of this API fits ${request.method} ${url.pathname}.`;
      return new Response(JSON.stringify({ message }), {
        status: 404,
        headers: { "content-type": "application/json" },
      });
    },
    async handle(request): Promise<Response | undefined> {
      const matches = router.find(request.method, new URL(request.url), false);
      if (matches.length === 0) return undefined;
      return serve(request, matches).catch((error: unknown) => {
        // MSW would log a rejection as a fault of the handler.
        if (request.signal?.aborted) return Response.error();
        throw error;
      });
    },
    put: <Name extends keyof Entities>(kind: Name, entity: unknown) =>
      putAll([[kind as string, entity]], store)[0] as Entities[Name],
    all: <Name extends keyof Entities>(kind: Name) => {
      const table = store.table(kind as string);
      return table.rows.map((row) => entityOf(table, row, store)) as Entities[Name][];
    },
  };
}
