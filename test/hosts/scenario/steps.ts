// The calls that every runtime makes. It is copied beside a client, and `support/scenario.ts` has the other end.
import * as api from "./api/index.ts";

type Outcome = { success: true; data: unknown } | { success: false; error: { kind: string; message: string } };

const summary = (result: Outcome): unknown =>
  result.success ? result.data : `${result.error.kind}: ${result.error.message}`;

async function itemsOf(result: api.WatchNotesResult | api.ExportNotesResult, count = Infinity): Promise<unknown> {
  if (!result.success) return summary(result);
  const items: unknown[] = [];
  for await (const item of result.data) if (items.push(summary(item)) === count) break;
  return items;
}

async function bytesOf(result: api.EchoBytesResult): Promise<unknown> {
  // React Native's Blob has no `arrayBuffer`.
  return result.success ? [...new Uint8Array(await new Response(result.data).arrayBuffer())] : summary(result);
}

/** `more` holds files that only this platform has, by the name of their step. */
export async function scenario(baseUrl: string, more: Record<string, unknown> = {}): Promise<object> {
  const client = api.createClient({ baseUrl });
  const get = async (name: string, options?: api.RequestOptions): Promise<unknown> =>
    summary(await api.getNote(client, { path: { name } }, options));
  const upload = async (file: unknown): Promise<unknown> =>
    summary(await api.upload(client, { body: { file: file as Blob, caption: "Café" } }));
  const renew: api.Middleware = async (request, next) => {
    const response = await next(request);
    if (response.status !== 401) return response;
    request.headers.set("authorization", "Bearer fresh");
    return next(request);
  };
  const post = async (options: api.RequestOptions): Promise<unknown> =>
    summary(await api.postNote(client, { path: { name: "private" }, body: { text: "Café 🐈" } }, options));
  const bytes = new Uint8Array([9, 0, 255, 128, 9]).subarray(1, 4);

  const steps: Record<string, () => Promise<unknown>> = {
    json: async () => summary(await api.getNote(client, { path: { name: "a b" }, query: { tags: ["é", "&"] } })),
    declaredError: () => get("missing"),
    invalidResponse: () => get("wrong"),
    basicAuth: () => get("whoami", { auth: { login: { username: "zoë", password: "pw" } } }),
    inTime: () => get("quick", { timeout: 60_000, signal: new AbortController().signal }),
    timeout: () => get("slow", { timeout: 50 }),
    abort() {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 50);
      return get("slow", { signal: controller.signal });
    },
    renewal: () => post({ middleware: [renew] }),
    renewalWithTimeout: () => post({ middleware: [renew], timeout: 60_000 }),
    retry: () => get("flaky", { retry: { delay: 1 } }),
    multipart: () => upload(new File(["Hello"], "a.txt", { type: "text/plain" })),
    multipartBytes: () => upload(bytes),
    bytes: async () => bytesOf(await api.echoBytes(client, { body: bytes })),
    blob: async () => bytesOf(await api.echoBytes(client, { body: new Blob(["é"]) })),
    text: async () => summary(await api.getText(client, { path: { charset: "utf-8" } })),
    latin1: async () => summary(await api.getText(client, { path: { charset: "iso-8859-1" } })),
    events: async () => itemsOf(await api.watchNotes(client, { path: { name: "two" } })),
    endlessEvents: async () =>
      itemsOf(await api.watchNotes(client, { path: { name: "endless" } }, { timeout: 3000 }), 2),
    lines: async () => itemsOf(await api.exportNotes(client)),
  };
  for (const [name, file] of Object.entries(more)) steps[name] = () => upload(file);

  const outcomes: Record<string, unknown> = {};
  for (const [name, step] of Object.entries(steps)) {
    outcomes[name] = await new Promise((resolve) => {
      const timer = setTimeout(() => resolve("never settled"), 20_000);
      step()
        .then(resolve, (error) => resolve(`threw ${error}`))
        .finally(() => clearTimeout(timer));
    });
  }
  return outcomes;
}
