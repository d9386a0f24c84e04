# Platforms and frameworks that differ from plain Node. Cases that change globals are in the runtime's own tests.
- name: a stream is not silently empty where Response has no body stream
  paths:
    /e:
      {
        get:
          {
            operationId: e,
            responses: { "200": { description: d, content: { text/event-stream: { schema: { type: string } } } } },
          },
      }
  code: |
    // As in React Native, whose Response (whatwg-fetch) has text() but no `body`.
    const fetch = () => Object.defineProperty(new Response("data: a\n\n", { headers: { "content-type": "text/event-stream" } }), "body", { value: undefined });
    const result = await api.e(api.createClient({ baseUrl: "http://127.0.0.1", fetch }));
    let heard = result.success ? 0 : 1;
    if (result.success) for await (const _ of result.data) heard++;
    same(heard, 1, "neither an item nor a failure");

- name: an abort is heard where a listener has no `this`
  paths:
    /g: { get: { operationId: g, responses: { "204": { description: none } } } }
  code: |
    // As in Cloudflare Workers with a compatibility date before 2025-08-01.
    const controller = new AbortController();
    const add = controller.signal.addEventListener.bind(controller.signal);
    Object.assign(controller.signal, { addEventListener: (type: string, listener: (event: Event) => void) => add(type, (event) => listener(event)) });
    setTimeout(() => controller.abort(), 50);
    await exchange({ reply: { status: 200, chunks: [], then: "hang" }, result: { error: { kind: "aborted" } } }, (baseUrl) =>
      api.g(api.createClient({ baseUrl, timeout: 2000 }), {}, { signal: controller.signal }));

- name: a framework's own throw can be let through
  paths: { /a: { get: { operationId: a, responses: { "204": { description: none } } } } }
  code: |
    const signal = Object.assign(new Error("go elsewhere"), { digest: "REDIRECT" });
    const rethrow = (cause: unknown) => { if (cause === signal) throw cause; };
    const clientThat = (cause: unknown) => api.createClient({ baseUrl: "http://127.0.0.1", rethrow, fetch: () => { throw cause; } });
    same(await api.a(clientThat(signal)).catch((cause: unknown) => cause === signal), true);
    like(await api.a(clientThat(new Error("down"))), { success: false, error: { kind: "network" } });

- name: a serializable Result survives a copy and still narrows
  paths:
    {
      /a:
        {
          get:
            {
              operationId: a,
              responses:
                {
                  "200": { description: d, content: { application/json: { schema: { type: string } } } },
                  "404": { description: d, content: { application/json: { schema: { type: integer } } } },
                },
            },
        },
    }
  calls:
    - {
        call: a(client),
        reply: { json: x },
        then: &copy "const plain = api.serializable(result); same(JSON.parse(JSON.stringify(plain)), plain); if (plain.success) is<string>(plain.data); else if (plain.error.kind === 'http') is<number>(plain.error.body);",
      }
    - { call: a(client), reply: { status: 404, json: 1 }, result: { success: false }, then: *copy }
    - { call: a(client), reply: { then: drop }, result: { success: false }, then: *copy }

- name: an operation keeps its name against a newer helper
  paths: { /a: { get: { operationId: serializable, responses: { "204": { description: none } } } } }
  calls: [{ call: serializable(client), requests: 1 }]
