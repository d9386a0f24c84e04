- name: date-times are read by fixed rules
  flags: [--dates]
  paths:
    /t:
      {
        get:
          {
            operationId: time,
            responses:
              {
                "200":
                  {
                    description: d,
                    content: { application/json: { schema: &at { type: string, format: date-time } } },
                  },
              },
          },
      }
  code: |
    const read = async (text: unknown) => {
      const result = await api.time(api.createClient({ baseUrl: "http://127.0.0.1", fetch: () => Response.json(text) }));
      return result.success ? result.data.toISOString() : result.error.kind;
    };
    for (const [text, moment] of [
      ["2030-01-02T03:00:00+02:00", "2030-01-02T01:00:00.000Z"],
      ["2030-01-02t03:00:00.999999z", "2030-01-02T03:00:00.999Z"],
      ["2030-01-02 03:00:00.5-0130", "2030-01-02T04:30:00.500Z"],
      ["2030-01-02T03:00", "2030-01-02T03:00:00.000Z"],
      ["2016-12-31T23:59:60Z", "2016-12-31T23:59:59.999Z"],
      ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
      ["Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06T08:49:37.000Z"],
    ]) same(await read(text), moment);
    for (const text of ["2030-02-30T00:00:00Z", "2030-01-02T24:00:00Z", "2030-01-02", "May 1", "", 0, null]) same(await read(text), "invalid-response");

- name: Dates are revived wherever the checks go
  flags: [--dates, --int64, bigint, --emit, "paths,query"]
  schemas:
    Date: *at
    Base: { type: object, required: [at], properties: { at: { type: string }, day: { type: string, format: date } } }
    Tree:
      allOf:
        - $ref: "#/components/schemas/Base"
        - properties:
            at: *at
            id: { type: integer, format: int64 }
            children: { type: array, items: &tree { $ref: "#/components/schemas/Tree" } }
            map:
              {
                type: object,
                propertyNames: &named { $ref: "#/components/schemas/Date" },
                additionalProperties: *named,
              }
            pair: { type: array, prefixItems: [{ type: string }, *at] }
            loose: { anyOf: [{ type: string, format: date }, *at] }
            version: { type: string, format: date-time, x-brand: Version }
            either:
              type: array
              items:
                oneOf:
                  - { type: object, required: [a, v], properties: { v: *at, a: { type: boolean } } }
                  - { type: object, required: [b, v], properties: { v: { type: string }, b: { type: boolean } } }
  paths:
    /t:
      get:
        operationId: tree
        responses:
          "200":
            {
              description: d,
              headers: { Last-Modified: { schema: *at } },
              content: &trees { application/json: { schema: *tree } },
            }
          "409": { description: d, content: *trees }
    /text:
      { get: { operationId: text, responses: { "200": { description: d, content: { text/plain: { schema: *at } } } } } }
    /lines:
      {
        get:
          {
            operationId: lines,
            responses: { "200": { description: d, content: { application/jsonl: { itemSchema: *at } } } },
          },
      }
    /events:
      {
        get:
          {
            operationId: events,
            responses: { "200": { description: d, content: { text/event-stream: { schema: *tree } } } },
          },
      }
  code: |
    import type { paths } from "./api/paths.js";
    const T = "1970-01-01T00:00:01Z";
    const marked = (value: unknown) => JSON.parse(JSON.stringify(value, function (key, it) { return this[key] instanceof Date ? +this[key] : typeof it === "bigint" ? `${it}n` : it; }));
    const serving = (body: string, type = "application/json", status = 200) =>
      api.createClient({ baseUrl: "http://127.0.0.1", onInvalid: () => {}, fetch: () => new Response(body, { status, headers: { "content-type": type, "last-modified": "Thu, 01 Jan 1970 00:00:02 GMT" } }) });
    const sent = { at: T, day: "2030-01-02", children: [{ at: T }], map: { [T]: T }, pair: [T, T], loose: T, version: T, either: [{ a: true, v: T }, { b: true, v: T }] };
    const body = `${JSON.stringify(sent).slice(0, -1)},"id":9007199254740993}`;
    const wanted = { ...sent, at: 1000, children: [{ at: 1000 }], map: { [T]: 1000 }, pair: [T, 1000], loose: 1000, either: [{ a: true, v: 1000 }, { b: true, v: T }], id: "9007199254740993n" };
    for (const validate of ["strict", "warn", "off"] as const) {
      const result = await api.tree(serving(body), {}, { validate });
      same([marked(api.unwrap(result)), api.Tree.is(api.unwrap(result)), result.success && result.headers["Last-Modified"]?.getTime()], [wanted, true, 2000]);
    }
    const failed = await api.tree(serving(body, "application/json", 409));
    same(!failed.success && failed.error.kind === "http" && failed.error.body.at.getTime(), 1000);
    const faulty = JSON.stringify({ at: T, children: Array.from({ length: 150 }, () => ({ at: T, day: 1 })) });
    same(api.unwrap(await api.tree(serving(faulty), {}, { validate: "warn" })).children?.[149]?.at.getTime(), 1000);
    same(api.unwrap(await api.text(serving(T, "text/plain"))).getTime(), 1000);
    const items: unknown[] = [];
    for await (const item of api.unwrap(await api.lines(serving(`"${T}"\n`, "application/jsonl")))) items.push(api.unwrap(item));
    for await (const item of api.unwrap(await api.events(serving(`data: ${body}\n\n`, "text/event-stream")))) items.push(api.unwrap(item).data);
    same(marked(items), [1000, wanted]);
    is<paths["/t"]["get"]["responses"][200]["content"]["application/json"]["at"]>(T);

- name: Dates are written everywhere, and an invalid one is never sent
  flags: [--dates]
  schemas:
    Visit: { type: object, properties: { at: *at, also: &list { type: array, items: *at } } }
  paths:
    /v/{at}:
      put:
        operationId: put
        parameters:
          [
            { name: at, in: path, required: true, schema: *at },
            { name: on, in: query, schema: *list },
            { name: X-At, in: header, schema: *at },
          ]
        requestBody:
          content:
            application/json: &visit { schema: { $ref: "#/components/schemas/Visit" } }
            application/x-www-form-urlencoded: *visit
            multipart/form-data: *visit
            text/plain: { schema: *at }
        responses: { "204": { description: d } }
  code: |
    const sent: Request[] = [];
    const client = api.createClient({ baseUrl: "http://127.0.0.1", fetch: (request) => { sent.push(request); return new Response(null, { status: 204 }); } });
    const [at, bad, T] = [new Date(0), new Date(NaN), "1970-01-01T00:00:00.000Z"];
    const [path, body, E] = [{ at }, { at, also: [at] }, encodeURIComponent(T)];
    api.unwrap(await api.put(client, { path, query: { on: [at] }, headers: { "X-At": at }, body }));
    same([sent[0]?.url, sent[0]?.headers.get("x-at"), await sent[0]?.json()], [`http://127.0.0.1/v/${E}?on=${E}`, T, { at: T, also: [T] }]);
    for (const contentType of ["application/x-www-form-urlencoded", "multipart/form-data"] as const) {
      api.unwrap(await api.put(client, { path, body, contentType }));
      const form = await sent.at(-1)?.formData();
      same([form?.get("at"), form?.get("also")], [T, T]);
    }
    api.unwrap(await api.put(client, { path, body: at, contentType: "text/plain" }));
    same(await sent[3]?.text(), T);
    const refused = await api.put(client, { path, body: { also: [at, bad] } });
    same(!refused.success && refused.error.message, "PUT /v/{at}: body.also.1 is an invalid Date");
    for (const args of [{ path: { at: bad } }, { path, query: { on: [bad] } }, { path, headers: { "X-At": new Date(8e15) } }]) {
      const result = await api.put(client, args);
      same(!result.success && result.error.kind, "invalid-request");
    }
    same(sent.length, 4);

- name: is and parse take Dates, and apply rules to them as they are sent
  flags: [--dates]
  schemas:
    Moment: { type: string, format: date-time, maxLength: 20 }
    Moments: { type: array, uniqueItems: true, items: *at }
    Fixed: { type: string, format: date-time, enum: ["2030-01-02T03:00:00Z"] }
    Job:
      type: object
      properties: { end: *at, code: { type: integer } }
      if: { required: [end], properties: { end: { type: string } } }
      then: { required: [code] }
  code: |
    same([new Date(0), new Date(NaN), "2030-01-02T03:00:00Z"].map(api.Moment.is), [true, false, false]);
    same([[new Date(0), new Date(1)], [new Date(0), new Date(0)]].map(api.Moments.is), [true, false]);
    same([{ end: new Date(0), code: 1 }, { end: new Date(0) }, {}].map(api.Job.is), [true, false, true]);
    same(api.Fixed.is("2030-01-02T03:00:00Z"), true);

- name: members of an allOf that disagree deep inside still give a true type
  flags: [--dates]
  schemas:
    A: { type: object, properties: { at: *at, next: { $ref: "#/components/schemas/A" } } }
    B: { type: object, properties: { at: { type: string }, next: { $ref: "#/components/schemas/B" } } }
    Both: { allOf: [{ $ref: "#/components/schemas/A" }, { $ref: "#/components/schemas/B" }] }
  paths:
    /b:
      {
        get:
          {
            operationId: both,
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Both" } } } },
              },
          },
      }
  warnings: { date-stays-text: 1 }
  code: |
    const nested = (depth: number): object => ({ at: "2030-01-02T03:00:00Z", ...(depth > 0 && { next: nested(depth - 1) }) });
    const client = api.createClient({ baseUrl: "http://127.0.0.1", fetch: () => Response.json(nested(6)) });
    same(api.Both.is(api.unwrap(await api.both(client))), true);

- name: equal Dates make equal query keys
  flags: [--dates, --emit, query]
  paths:
    /t:
      {
        get:
          {
            operationId: visits,
            parameters: [{ name: since, in: query, schema: *at }],
            responses: { "204": { description: d } },
          },
      }
  code: |
    import { visitsKey } from "./api/query.js";
    const client = api.createClient({ baseUrl: "http://127.0.0.1" });
    const key = (time: number) => JSON.stringify(visitsKey(client, { query: { since: new Date(time) } }));
    same([key(1) === key(1), key(1) === key(2)], [true, false]);

- name: a cursor that is a Date is followed
  flags: [--dates, --emit, pages]
  paths:
    /rows:
      get:
        operationId: listRows
        parameters: [{ name: cursor, in: query, schema: *at }]
        responses:
          "200":
            {
              description: d,
              content:
                {
                  application/json:
                    {
                      schema:
                        {
                          type: object,
                          required: [items],
                          properties: { items: { type: array, items: { type: object } }, next_cursor: *at },
                        },
                    },
                },
            }
  code: |
    import { listRowsPages } from "./api/pages.js";
    const pages = [{ items: [{ id: 1 }], next_cursor: "1970-01-01T00:00:01Z" }, { items: [{ id: 2 }] }];
    const cursors: unknown[] = [];
    const client = api.createClient({ baseUrl: "http://127.0.0.1", fetch: (request) => Response.json(pages[cursors.push(new URL(request.url).searchParams.get("cursor")) - 1]) });
    for await (const page of listRowsPages(client)) api.unwrap(page);
    same(cursors, [null, "1970-01-01T00:00:01.000Z"]);
