# What goes over the wire: servers, media types, multipart, charsets and streams. Model-written.
- name: an operation's server with the root's template keeps its own variable defaults
  top: { servers: [{ url: "https://{service}.example.test", variables: { service: { default: api } } }] }
  paths:
    /up:
      {
        post:
          {
            operationId: up,
            servers: [{ url: "https://{service}.example.test", variables: { service: { default: uploads } } }],
            responses: { "204": { description: none } },
          },
      }
  code: |
    let url = "";
    await api.up(api.createClient({ fetch: (request) => { url = request.url; return new Response(null, { status: 204 }); } }));
    same(url, "https://uploads.example.test/up");

- name: parameters beside a path item's $ref apply to its operations
  components: { pathItems: { Thing: { get: { operationId: thing, responses: { "204": { description: none } } } } } }
  paths:
    /t:
      {
        $ref: "#/components/pathItems/Thing",
        parameters: [{ name: tenant, in: query, required: true, schema: { type: string } }],
      }
  calls:
    - call: 'thing(client, { query: { tenant: "a" } })'
      sent: { url: /t?tenant=a }

- name: servers beside a path item's $ref apply to its operations
  top: { servers: [{ url: https://api.example.test }] }
  components: { pathItems: { Thing: { get: { operationId: thing, responses: { "204": { description: none } } } } } }
  paths:
    /t: { $ref: "#/components/pathItems/Thing", servers: [{ url: https://files.example.test }] }
  code: |
    let url = "";
    await api.thing(api.createClient({ fetch: (request) => { url = request.url; return new Response(null, { status: 204 }); } }));
    same(url, "https://files.example.test/t");

- name: Accept keeps the parameters of a response's media type
  paths:
    /v:
      {
        get:
          {
            operationId: v,
            responses: { "200": { description: d, content: { application/json;v=2: { schema: { type: object } } } } },
          },
      }
  calls:
    - call: v(client)
      reply: { json: {} }
      sent: { headers: { accept: application/json;v=2 } }

- name: responses that differ in a media type parameter are each read by their own schema
  paths:
    /v:
      {
        get:
          {
            operationId: v,
            responses:
              {
                "200":
                  {
                    description: d,
                    content:
                      {
                        application/json;v=1:
                          { schema: { type: object, required: [name], properties: { name: { type: string } } } },
                        application/json;v=2:
                          { schema: { type: object, required: [first], properties: { first: { type: string } } } },
                      },
                  },
              },
          },
      }
  calls:
    - call: v(client)
      reply: { type: application/json;v=2, json: { first: a } }

- name: a multipart body is never sent without a boundary
  warnings: { untyped-media: 1 }
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              { required: true, content: { multipart/form-data: { schema: { type: string, format: binary } } } },
          },
      }
  code: |
    let type: string | null = "boundary=";
    await api.upload(api.createClient({ baseUrl: "http://127.0.0.1", fetch: (request) => { type = request.headers.get("content-type"); return new Response(null, { status: 204 }); } }), { body: new Blob(["x"]) });
    same(String(type).includes("boundary="), true, `content-type: ${type}`);

- name: positional multipart takes an array and sends a part for each item
  openapi: 3.2.0
  paths:
    /m:
      {
        post:
          {
            operationId: mixed,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/mixed:
                      {
                        schema:
                          {
                            type: array,
                            prefixItems: [{ type: object, properties: { author: { type: string } } }, {}],
                          },
                        prefixEncoding: [{ contentType: application/json }, { contentType: image/png }],
                      },
                  },
              },
          },
      }
  calls:
    - call: 'mixed(client, { body: [{ author: "a" }, new Blob(["x"])] })'
      sent: { has: ["content-type: image/png"] }

- name: a string part that is declared as JSON is JSON
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema: { type: object, properties: { note: { type: string } } },
                        encoding: { note: { contentType: application/json } },
                      },
                  },
              },
          },
      }
  calls:
    - call: 'upload(client, { body: { note: "hi" } })'
      sent: { has: ['"hi"'] }

- name: an explicit style wins over contentType in multipart
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema: { type: object, properties: { ids: { type: array, items: { type: string } } } },
                        encoding: { ids: { contentType: text/plain, style: form, explode: false } },
                      },
                  },
              },
          },
      }
  calls:
    - call: 'upload(client, { body: { ids: ["a", "b"] } })'
      sent: { has: ["a,b"] }

- name: allowReserved applies to a form cookie
  openapi: 3.2.0
  paths:
    /c:
      {
        get:
          {
            operationId: c,
            responses: { "204": { description: none } },
            parameters: [{ name: s, in: cookie, allowReserved: true, schema: { type: string } }],
          },
      }
  calls:
    - call: 'c(client, { cookies: { s: "a/b%20c" } })'
      sent: { headers: { cookie: s=a/b%20c } }

- name: a text body's bytes agree with the charset that is sent
  paths:
    /t:
      {
        post:
          {
            operationId: t,
            responses: { "204": { description: none } },
            requestBody: { required: true, content: { text/plain; charset=iso-8859-1: { schema: { type: string } } } },
          },
      }
  code: |
    let text = "é";
    const fetch = async (request: Request) => {
      const charset = /charset=([\w-]+)/.exec(request.headers.get("content-type") ?? "")?.[1];
      text = new TextDecoder(charset).decode(await request.arrayBuffer());
      return new Response(null, { status: 204 });
    };
    await api.t(api.createClient({ baseUrl: "http://127.0.0.1", fetch }), { body: "é" });
    same(text, "é");

- name: a windows-1252 response is decoded as such
  paths:
    /t:
      {
        get:
          {
            operationId: t,
            responses: { "200": { description: d, content: { text/csv: { schema: { type: string } } } } },
          },
      }
  code: |
    const fetch = () => new Response(Uint8Array.of(0x80, 0x35), { headers: { "content-type": "text/csv; charset=windows-1252" } });
    same(escape(api.unwrap(await api.t(api.createClient({ baseUrl: "http://127.0.0.1", fetch })))), escape("€5"));

- name: XML with a UTF-16 byte-order mark is decoded by it
  paths:
    /t:
      {
        get:
          {
            operationId: t,
            responses: { "200": { description: d, content: { application/xml: { schema: { type: string } } } } },
          },
      }
  code: |
    const fetch = () => new Response(Uint8Array.of(0xff, 0xfe, 60, 0, 97, 0, 47, 0, 62, 0), { headers: { "content-type": "application/xml" } });
    same(api.unwrap(await api.t(api.createClient({ baseUrl: "http://127.0.0.1", fetch }))), "<a/>");

- name: a truncated number in a JSON text sequence is no item
  openapi: 3.2.0
  paths:
    /s:
      {
        get:
          {
            operationId: s,
            responses:
              { "200": { description: d, content: { application/json-seq: { itemSchema: { type: integer } } } } },
          },
      }
  calls:
    - call: s(client)
      reply: { type: application/json-seq, body: "\x1e12\x1e345\n\x1e67" }
      then: |
        const items: number[] = [];
        for await (const item of api.unwrap(result)) if (item.success) items.push(item.data);
        same(items, [345], `items: ${items}`);

- name: a text/plain answer in place of events is no empty stream
  paths:
    /e:
      {
        get:
          {
            operationId: e,
            responses: { "200": { description: d, content: { text/event-stream: { schema: { type: string } } } } },
          },
      }
  calls:
    - call: e(client)
      reply: { type: text/plain, body: "Service unavailable\n" }
      result: {}
      then: |
        let failed = !result.success;
        if (result.success) for await (const item of result.data) failed ||= !item.success;
        same(failed, true, "a success with no items and no failure");

- name: nested Swagger arrays follow their own collectionFormat
  openapi: "2.0"
  paths:
    /n:
      {
        get:
          {
            operationId: n,
            responses: { "204": { description: none } },
            parameters:
              [
                {
                  name: p,
                  in: query,
                  type: array,
                  collectionFormat: pipes,
                  items: { type: array, collectionFormat: csv, items: { type: integer } },
                },
              ],
          },
      }
  calls:
    - call: "n(client, { query: { p: [[1, 2], [3, 4]] } })"
      sent: { url: "/n?p=1,2|3,4" }

- name: a file that the type allows inside a multipart field is sent
  openapi: 3.0.3
  paths:
    /a:
      {
        post:
          {
            operationId: a,
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema:
                          {
                            type: object,
                            properties:
                              {
                                pages:
                                  {
                                    type: array,
                                    items:
                                      {
                                        type: object,
                                        properties: { label: { type: string }, scan: { type: string, format: binary } },
                                      },
                                  },
                              },
                          },
                      },
                  },
              },
            responses: { "204": { description: none } },
          },
      }
  calls:
    - call: 'a(client, { body: { pages: [{ label: "x", scan: new File(["INK"], "p.txt") }] } })'
      sent: { has: [INK] }

- name: a list of strings in a part labelled JSON is JSON
  openapi: 3.0.3
  paths:
    /a:
      {
        post:
          {
            operationId: a,
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema: { type: object, properties: { words: { type: array, items: { type: string } } } },
                        encoding: { words: { contentType: application/json } },
                      },
                  },
              },
            responses: { "204": { description: none } },
          },
      }
  calls:
    - call: 'a(client, { body: { words: ["red", "sea"] } })'
      sent: { has: ['"red"', '"sea"'] }

- name: a Swagger 2 file beside a body parameter is not dropped in silence
  warnings: { invalid-parameter: 1 }
  openapi: "2.0"
  paths:
    /a:
      {
        post:
          {
            operationId: a,
            consumes: [multipart/form-data],
            parameters:
              [
                {
                  name: info,
                  in: body,
                  required: true,
                  schema: { type: object, properties: { n: { type: integer } } },
                },
                { name: badge, in: formData, type: file },
              ],
            responses: { "204": { description: none } },
          },
      }
  warns: [warning]

- name: a followed 303 has the content that the spec gives it
  paths:
    /a:
      {
        post:
          {
            operationId: a,
            responses:
              {
                "303":
                  {
                    description: d,
                    content: { application/json: { schema: { type: object, properties: { n: { type: integer } } } } },
                  },
              },
          },
      }
  calls:
    - call: a(client)
      reply: [{ status: 303, headers: { location: /b } }, { json: { n: 1 } }]
      then: is<number | undefined>(api.unwrap(result).n);

- name: a 204 in place of a nullable body is null, as ASP.NET sends it
  openapi: 3.0.1
  paths:
    /a:
      {
        get:
          {
            operationId: a,
            responses:
              {
                "200":
                  {
                    description: d,
                    content:
                      {
                        application/json:
                          { schema: { type: object, nullable: true, properties: { n: { type: integer } } } },
                      },
                  },
              },
          },
      }
  calls:
    - call: a(client)
      reply: { status: 204 }
      result: { success: true, data: null }

- name: a uri field of a multipart body takes a file
  openapi: 3.0.3
  schemas:
    Doc:
      {
        type: object,
        required: [id, file],
        properties: { id: { type: integer, readOnly: true }, file: { type: string, format: uri } },
      }
  paths:
    /docs/:
      {
        post:
          {
            operationId: add,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/json: { schema: { $ref: "#/components/schemas/Doc" } },
                    multipart/form-data: { schema: { $ref: "#/components/schemas/Doc" } },
                  },
              },
            responses: { "204": { description: ok } },
          },
      }
  calls:
    - call: 'add(client, { contentType: "multipart/form-data", body: { file: new File(["hi"], "a.txt") } })'
      sent: { has: [filename="a.txt"] }

- name: a server variable's value goes only to the servers that list it
  top: { servers: [{ url: "https://{region}.example.test", variables: { region: { default: eu, enum: [eu, us] } } }] }
  paths:
    /a: { get: { operationId: a, responses: { "204": { description: none } } } }
    /b:
      {
        get:
          {
            operationId: b,
            servers: [{ url: "https://{region}.files.test", variables: { region: { default: us, enum: [us, ap] } } }],
            responses: { "204": { description: none } },
          },
      }
  code: |
    const urls: string[] = [];
    const fetch = (request: Request) => { urls.push(request.url); return new Response(null, { status: 204 }); };
    for (const region of ["eu", "ap"] as const) {
      const client = api.createClient({ fetch, serverVariables: { region } });
      await api.a(client);
      await api.b(client);
    }
    same(urls, ["https://eu.example.test/a", "https://us.files.test/b", "https://eu.example.test/a", "https://ap.files.test/b"]);

- name: every path item in a chain of references adds its fields
  components:
    pathItems:
      Base:
        {
          parameters: [{ name: a, in: query, schema: { type: string } }],
          get: { operationId: read, responses: { "204": { description: none } } },
        }
      Middle:
        {
          $ref: "#/components/pathItems/Base",
          parameters: [{ name: b, in: query, schema: { type: string } }],
          put: { operationId: write, responses: { "204": { description: none } } },
        }
  paths:
    /t: { $ref: "#/components/pathItems/Middle", parameters: [{ name: a, in: query, schema: { type: integer } }] }
  calls:
    - { call: 'read(client, { query: { a: 1, b: "x" } })', sent: { url: "/t?a=1&b=x" } }
    - { call: 'write(client, { query: { a: 1, b: "x" } })', sent: { url: "/t?a=1&b=x" } }

- name: a response's version is found among its other parameters
  paths:
    /v:
      {
        get:
          {
            operationId: v,
            responses:
              {
                "200":
                  {
                    description: d,
                    content:
                      {
                        "application/json; v=1; charset=utf-8": { schema: { type: integer } },
                        application/json;v=2: { schema: { type: boolean } },
                      },
                  },
              },
          },
      }
  calls:
    - {
        call: v(client),
        reply: { type: 'application/json; charset=utf-8; V="2"', json: true },
        sent: { headers: { accept: "application/json; v=1" } },
        then: "is<number | boolean>(api.unwrap(result));",
      }
    - { call: v(client), reply: { type: application/json;v=2, json: 1 }, result: { success: false } }
    - { call: v(client), reply: { json: 1 } }

- name: a multipart body of bytes keeps its own boundary, or becomes one part
  warnings: { untyped-media: 1 }
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              { required: true, content: { multipart/form-data: { schema: { type: string, format: binary } } } },
          },
      }
  warns: [untyped-media]
  code: |
    const fields: string[] = [];
    const fetch = async (request: Request) => {
      (await request.formData()).forEach((_, name) => fields.push(name));
      return new Response(null, { status: 204 });
    };
    const client = api.createClient({ baseUrl: "http://127.0.0.1", fetch });
    await api.upload(client, { body: new Blob(['--AbC\r\nContent-Disposition: form-data; name="own"\r\n\r\n1\r\n--AbC--\r\n']) });
    await api.upload(client, { body: new File(["x"], "a.txt") });
    same(fields, ["own", "file"]);

- name: itemEncoding types the later parts, and Content-Disposition names one
  openapi: 3.2.0
  paths:
    /m:
      {
        post:
          {
            operationId: m,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        itemSchema: { type: string },
                        prefixEncoding:
                          [{ headers: { Content-Disposition: { schema: { const: 'form-data; name="title"' } } } }],
                        itemEncoding: { contentType: application/json },
                      },
                  },
              },
          },
      }
  calls:
    - call: 'm(client, { body: ["a", "b"] })'
      sent: { has: ["name=\"title\"\r\n\r\na\r\n", "application/json\r\n\r\n\"b\"\r\n"] }

- name: a string that holds JSON is not quoted again in a JSON part
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema:
                          { type: object, properties: { meta: { type: string, contentMediaType: application/json } } },
                        encoding: { meta: { contentType: application/json } },
                      },
                  },
              },
          },
      }
  calls:
    - { call: 'upload(client, { body: { meta: "[1]" } })', sent: { has: ["\r\n\r\n[1]\r\n"] } }

- name: in 3.0 a multipart field's contentType wins over its style
  openapi: 3.0.3
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema: { type: object, properties: { meta: { type: object } } },
                        encoding: { meta: { contentType: application/json, style: form } },
                      },
                  },
              },
          },
      }
  calls:
    - { call: "upload(client, { body: { meta: { a: 1 } } })", sent: { has: ['{"a":1}'] } }

- name: a model's file takes React Native's object, and data of the same form stays data
  schemas:
    Link: { type: object, properties: { uri: { type: string }, name: { type: string }, type: { type: string } } }
    Page:
      {
        type: object,
        properties: { scan: { type: string, format: binary }, next: { $ref: "#/components/schemas/Page" } },
      }
    Upload:
      {
        type: object,
        properties:
          {
            pages: { type: array, items: { $ref: "#/components/schemas/Page" } },
            link: { $ref: "#/components/schemas/Link" },
          },
      }
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              { required: true, content: { multipart/form-data: { schema: { $ref: "#/components/schemas/Upload" } } } },
          },
      }
  calls:
    - {
        call: 'upload(client, { body: { link: { uri: "u", name: "n", type: "t" } } satisfies api.Upload })',
        sent: { has: ['{"uri":"u"'] },
      }
    - {
        call: 'upload(client, { body: { pages: [{ next: { scan: new Blob(["INK"]) } }] } })',
        sent: { has: ['name="pages[0][next][scan]"'] },
      }
    - call: 'upload(client, { body: { pages: [{ scan: { uri: "file:///a.png", name: "a.png", type: "image/png" } }] } })'
      requests: 0
      result: { success: false, error: { kind: invalid-request } }

- name: a file in a uri field chooses multipart by itself
  schemas:
    Doc: { type: object, required: [file], properties: { file: { type: string, format: uri, nullable: true } } }
  paths:
    /d:
      {
        post:
          {
            operationId: add,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/json: { schema: { $ref: "#/components/schemas/Doc" } },
                    multipart/form-data: { schema: { $ref: "#/components/schemas/Doc" } },
                  },
              },
            responses: { "204": { description: ok } },
          },
      }
  calls:
    - { call: 'add(client, { body: { file: new File(["hi"], "a.txt") } })', sent: { has: [filename="a.txt"] } }
    - {
        call: 'add(client, { body: { file: "https://a.test" } })',
        sent: { headers: { content-type: application/json } },
      }

- name: JSON that is declared in another charset is written and read in it
  paths:
    /j:
      {
        post:
          {
            operationId: j,
            requestBody:
              { required: true, content: { application/json; charset=iso-8859-1: { schema: { type: string } } } },
            responses:
              {
                "200":
                  { description: d, content: { application/json; charset=iso-8859-1: { schema: { type: string } } } },
              },
          },
      }
  code: |
    let sent = "";
    const fetch = async (request: Request) => {
      sent = await request.text();
      return new Response(Uint8Array.of(34, 0xe9, 34), { headers: { "content-type": "application/json" } });
    };
    same(api.unwrap(await api.j(api.createClient({ baseUrl: "http://127.0.0.1", fetch }), { body: "€" })), "é");
    same(sent, '"\\u20ac"');

- name: nested Swagger arrays are written in a header and under multi
  openapi: "2.0"
  paths:
    /n:
      {
        get:
          {
            operationId: n,
            responses: { "204": { description: none } },
            parameters:
              [
                {
                  name: p,
                  in: query,
                  type: array,
                  collectionFormat: multi,
                  items: { type: array, items: { type: string } },
                },
                {
                  name: h,
                  in: header,
                  type: array,
                  items: { type: array, collectionFormat: pipes, items: { type: integer } },
                },
              ],
          },
      }
  calls:
    - call: 'n(client, { query: { p: [["a&", "b"], ["c"]] }, headers: { h: [[1, 2], [3]] } })'
      sent: { url: "/n?p=a%26,b&p=c", headers: { h: "1|2,3" } }

- name: events that are labelled text/plain are still read
  paths:
    /e:
      {
        get:
          {
            operationId: e,
            responses: { "200": { description: d, content: { text/event-stream: { schema: { type: string } } } } },
          },
      }
  calls:
    - call: e(client)
      reply: { type: text/plain, body: "data: a\n\n" }
      then: |
        const items: unknown[] = [];
        for await (const item of api.unwrap(result)) items.push(item.success && item.data.data);
        same(items, ["a"]);

- name: plain text in place of JSON Lines is a failure
  paths:
    /l: { get: { operationId: l, responses: { "200": { description: d, content: { application/jsonl: {} } } } } }
  calls:
    - call: l(client)
      reply: { type: text/plain, body: "Service unavailable" }
      then: |
        const outcomes: boolean[] = [];
        for await (const item of api.unwrap(result)) outcomes.push(item.success);
        same(outcomes, [false]);

- name: a 204 is null for a model that allows it, and invalid for one that does not
  schemas:
    Maybe: { type: [object, "null"] }
  paths:
    /a:
      {
        get:
          {
            operationId: a,
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Maybe" } } } },
              },
          },
      }
    /b:
      {
        get:
          {
            operationId: b,
            responses: { "200": { description: d, content: { application/json: { schema: { type: object } } } } },
          },
      }
  calls:
    - { call: a(client), reply: { status: 204 }, result: { success: true, data: null } }
    - { call: b(client), reply: { status: 204 }, result: { success: false } }

- name: a multipart field with a contentMediaType takes a file, and text if that type is text
  paths:
    /u:
      {
        post:
          {
            operationId: upload,
            responses: { "204": { description: none } },
            requestBody:
              {
                required: true,
                content:
                  {
                    multipart/form-data:
                      {
                        schema:
                          {
                            type: object,
                            properties:
                              {
                                sheet:
                                  {
                                    type: string,
                                    contentMediaType: application/vnd.openxmlformats-officedocument.spreadsheetml.sheet,
                                  },
                                tables: { type: array, items: { type: string, contentMediaType: text/csv } },
                                logo: { anyOf: [{ type: string, contentMediaType: image/svg+xml }, { type: "null" }] },
                              },
                          },
                      },
                  },
              },
          },
      }
  calls:
    - call: 'upload(client, { body: { sheet: new File(["PK"], "a.xlsx"), tables: [new File(["1"], "a.csv"), "2,3"], logo: new File(["<svg/>"], "a.svg") } })'
      sent: { has: [filename="a.xlsx", filename="a.csv", "2,3", filename="a.svg"] }
  code: |
    // @ts-expect-error A spreadsheet is no text.
    is<api.UploadArgs>({ body: { sheet: "PK" } });
