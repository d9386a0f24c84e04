- name: a value that spans segments keeps its slashes, and still cannot leave the path
  paths:
    {
      "/v1/{+name}":
        {
          get:
            {
              operationId: file,
              parameters: [{ name: name, in: path, required: true, schema: &text { type: string } }],
              responses: &none { "204": { description: none } },
            },
        },
    }
  calls:
    - { call: 'file(client, { path: { name: "a/b c?d#e" } })', sent: { url: /v1/a/b%20c%3Fd%23e } }
    - { call: 'file(client, { path: { name: "/a/b" } })', sent: { url: /v1/%2Fa/b } }
    - { call: 'file(client, { path: { name: "a/../b" } })', requests: 0, result: { error: { kind: invalid-request } } }
    - {
        call: 'file(client, { path: { name: "a/%2e%2e/b" } })',
        requests: 0,
        result: { error: { kind: invalid-request } },
      }

- name: parameters with content, in every location
  paths:
    /c/{p}:
      get:
        operationId: c
        responses: *none
        parameters:
          - {
              name: p,
              in: path,
              required: true,
              content: &json { application/json: { schema: &named { type: object, properties: { n: *text } } } },
            }
          - { name: X-Arg, in: header, content: *json }
          - { name: k, in: cookie, content: *json }
  calls:
    - call: 'c(client, { path: { p: {} }, headers: { "X-Arg": { n: "é日" } }, cookies: { k: { n: ";" } } })'
      sent: { url: /c/%7B%7D, headers: { x-arg: '{"n":"\u00e9\u65e5"}', cookie: k=%7B%22n%22%3A%22%3B%22%7D } }

- name: Swagger's collection formats, in every location
  openapi: "2.0"
  paths:
    /s/{p}:
      post:
        operationId: s
        consumes: [application/x-www-form-urlencoded, multipart/form-data]
        responses: *none
        parameters:
          - { name: p, in: path, required: true, type: array, items: *text, collectionFormat: ssv }
          - { name: q, in: query, type: array, items: *text, collectionFormat: tsv }
          - { name: X-H, in: header, type: array, items: *text, collectionFormat: pipes }
          - { name: csv, in: formData, type: array, items: *text }
          - { name: many, in: formData, type: array, items: *text, collectionFormat: multi }
  calls:
    - call: 's(client, { path: { p: ["a", "b"] }, query: { q: ["a", "b"] }, headers: { "X-H": ["a", "b"] }, body: { csv: ["a", "b"], many: ["c", "d"] } })'
      sent: { url: "/s/a%20b?q=a%09b", headers: { x-h: a|b }, form: "csv=a,b&many=c&many=d" }
    - call: 's(client, { path: { p: ["a"] }, contentType: "multipart/form-data", body: { csv: ["a=é", "%41%u"], many: ["c", "d"] } })'
      sent: { has: ["name=\"csv\"\r\n\r\na=é,%41%u\r\n", "name=\"many\"\r\n\r\nc\r\n", "name=\"many\"\r\n\r\nd\r\n"] }

- name: Stripe's forms and uploads
  openapi: 3.0.3
  paths:
    /f:
      post:
        operationId: form
        responses: *none
        requestBody:
          content:
            application/x-www-form-urlencoded:
              schema:
                {
                  type: object,
                  properties:
                    {
                      meta: { anyOf: [*named, { type: string, enum: [""] }] },
                      grid: { type: array, items: { type: array, items: *text } },
                      plain: *named,
                    },
                }
              encoding: { meta: &deep { style: deepObject, explode: true }, grid: *deep }
      put:
        operationId: upload
        responses: *none
        requestBody:
          content:
            multipart/form-data:
              schema:
                {
                  type: object,
                  properties: { files: { type: array, items: { type: string, format: binary } }, link: *named },
                }
              encoding: { link: *deep, files: { style: form } }
  calls:
    - {
        call: 'form(client, { body: { meta: "", grid: [["a"], ["b"]], plain: {} } })',
        sent: { form: "meta=&grid[0][0]=a&grid[1][0]=b&plain=%7B%7D" },
      }
    - {
        call: 'upload(client, { body: { files: [new File(["1"], "a.txt")], link: { n: "x y" } } })',
        sent: { has: ['filename="a.txt"', "name=\"link[n]\"\r\n\r\nx y\r\n"] },
      }

- name: the tag goes first, also nested and inherited, in the media type that was chosen
  schemas:
    Pet: { type: object, required: [kind], properties: { kind: *text }, discriminator: { propertyName: kind } }
    Dog: { allOf: [{ $ref: "#/components/schemas/Pet" }, *named] }
  paths:
    {
      /t:
        {
          post:
            {
              operationId: t,
              responses: *none,
              requestBody:
                {
                  required: true,
                  content:
                    {
                      text/csv: { schema: *text },
                      application/json:
                        {
                          schema:
                            {
                              type: object,
                              properties: { pets: { type: array, items: { $ref: "#/components/schemas/Pet" } } },
                            },
                        },
                    },
                },
            },
        },
    }
  calls:
    - {
        call: 't(client, { body: { pets: [{ n: "a", kind: "Dog" }] } })',
        sent: { body: '{"pets":[{"kind":"Dog","n":"a"}]}' },
      }
    - call: 't(client, { contentType: "text/csv", body: "a,b" })'
      sent: { body: "a,b", headers: { content-type: text/csv } }
      then: |
        // @ts-expect-error
        void (() => api.t(api.createClient(), { body: "a,b" }));

- name: the variables of an operation's own server can be set
  top: { servers: [{ url: "https://{env}.api.invalid", variables: { env: { default: live, enum: [live, test] } } }] }
  paths:
    {
      /u:
        {
          get:
            {
              operationId: u,
              responses: *none,
              servers:
                [
                  {
                    url: "https://{region}.files.invalid/{env}",
                    variables: { region: { default: us }, env: { default: live } },
                  },
                ],
            },
        },
    }
  code: |
    const urls: string[] = [];
    const stub = (request: Request): Response => (urls.push(request.url), new Response(null, { status: 204 }));
    await api.u(api.createClient({ fetch: stub, serverVariables: { region: "eu", env: "test" } }));
    same(urls, ["https://eu.files.invalid/test/u"]);
    // @ts-expect-error
    api.createClient({ serverVariables: { env: "other" } });

- name: credentials that are needed together are sent together or not at all
  components:
    {
      securitySchemes:
        {
          id: { type: apiKey, in: header, name: X-Id },
          sid: { type: apiKey, in: cookie, name: sid },
          oidc: { type: openIdConnect, openIdConnectUrl: /o },
        },
    }
  paths: { /a: { get: { operationId: a, security: [{}, { id: [], sid: [] }, { oidc: [] }], responses: *none } } }
  calls:
    - {
        call: a(client),
        client: 'auth: { id: "i", sid: "s", oidc: "t" }',
        sent: { headers: { x-id: i, cookie: sid=s, authorization: null } },
      }
    - {
        call: a(client),
        client: 'auth: { id: "i", oidc: "t" }',
        sent: { headers: { x-id: null, authorization: Bearer t } },
      }

- name: bigints in parameters and forms
  flags: [--int64, bigint]
  paths:
    /b/{p}:
      post:
        operationId: b
        responses: *none
        parameters:
          [
            { name: p, in: path, required: true, schema: &big { type: integer, format: int64 } },
            { name: q, in: query, schema: { type: array, items: *big } },
            { name: X-N, in: header, schema: *big },
          ]
        requestBody:
          { content: { application/x-www-form-urlencoded: { schema: { type: object, properties: { n: *big } } } } }
  calls:
    - call: 'b(client, { path: { p: 9007199254740993n }, query: { q: [1n, -2n] }, headers: { "X-N": 0n }, body: { n: 9007199254740995n } })'
      sent: { url: "/b/9007199254740993?q=1&q=-2", headers: { x-n: "0" }, form: n=9007199254740995 }
