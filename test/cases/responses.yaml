- name: declared headers are typed, on failures too
  flags: [--int64, bigint]
  schemas: { Id: { type: integer, format: int64, x-brand: true } }
  paths:
    /h:
      head:
        operationId: h
        responses:
          "200":
            description: d
            headers:
              X-Ids: { schema: { type: array, items: &id { $ref: "#/components/schemas/Id" } } }
              X-Next: { schema: { type: integer, x-brand: Id } }
              X-Meta: { content: { application/json: { schema: { type: object, properties: { id: *id } } } } }
          "304": { description: d, headers: { Age: { schema: { type: integer } } } }
  calls:
    - call: h(client)
      reply:
        { headers: { x-ids: "1, 9007199254740993", x-next: "09007199254740995", x-meta: '{"id":9007199254740997}' } }
      then: |
        if (result.success) is<api.Id[] | undefined>(result.headers["X-Ids"]);
        like(result, { headers: { "X-Ids": [1n, 9007199254740993n], "X-Next": 9007199254740995n, "X-Meta": { id: 9007199254740997n } } });
    - call: h(client)
      reply: { status: 304, headers: { age: "5" } }
      result: { error: { kind: http, status: 304, headers: { Age: 5 } } }
      then: if (!result.success && result.error.kind === "http") is<number | undefined>(result.error.headers.Age);
    - {
        call: h(client),
        reply: { headers: { x-next: soon } },
        result: { error: { kind: invalid-response, issues: [{ path: [headers, X-Next] }] } },
      }

- name: a Swagger header is split by its collection format
  openapi: "2.0"
  paths:
    {
      /h:
        {
          get:
            {
              operationId: h,
              responses:
                {
                  "204":
                    {
                      description: d,
                      headers: { X-N: { type: array, items: { type: integer }, collectionFormat: pipes } },
                    },
                },
            },
        },
    }
  calls: [{ call: h(client), reply: { status: 204, headers: { x-n: 1|2 } }, result: { headers: { X-N: [1, 2] } } }]

- name: several content types, and problem+json
  paths:
    /r:
      get:
        operationId: r
        responses:
          "200":
            {
              description: d,
              content:
                {
                  text/csv: { schema: { type: string } },
                  application/json: { schema: { type: array, items: { type: integer } } },
                },
            }
          "400":
            {
              description: d,
              content:
                {
                  application/problem+json:
                    { schema: { type: object, required: [title], properties: { title: { type: string } } } },
                },
            }
  calls:
    - {
        call: r(client),
        reply: { json: [1] },
        result: { data: [1] },
        sent: { headers: { accept: "application/json, text/csv;q=0.9, application/problem+json" } },
      }
    - {
        call: r(client),
        reply: { type: text/csv, body: "1" },
        result: { data: "1" },
        then: "if (result.success) is<number[] | string>(result.data);",
      }
    - {
        call: r(client),
        reply: { status: 400, type: application/problem+json, json: { title: t } },
        result: { error: { kind: http, body: { title: t } } },
      }

- name: bigints in unions, maps and arrays, whatever validate says
  flags: [--int64, bigint]
  paths:
    /b:
      get:
        operationId: b
        responses:
          "200":
            description: d
            content:
              application/json:
                schema:
                  type: object
                  properties:
                    name: { type: string }
                    map:
                      {
                        type: object,
                        additionalProperties: { type: array, items: &big { type: integer, format: int64 } },
                      }
                    either: { oneOf: [{ type: string }, *big, { type: object, properties: { n: *big } }] }
  calls:
    - call: b(client)
      reply: { type: application/json, body: '{"map":{"a":[1,9007199254740993]},"either":{"n":2}}' }
      then: &exact "like(api.unwrap(result), { map: { a: [1n, 9007199254740993n] }, either: { n: 2n } });"
    - {
        call: b(client),
        client: 'validate: "off"',
        reply: &flawed { type: application/json, body: '{"name":1,"map":{"a":[1,9007199254740993]},"either":{"n":2}}' },
        then: *exact,
      }
    - { call: b(client), client: 'validate: "warn", onInvalid: () => {}', reply: *flawed, then: *exact }
