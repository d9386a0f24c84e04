- name: Swagger 2 shared parameters and responses, x-nullable, files and basic auth
  openapi: "2.0"
  schemas: { Fault: { type: object, required: [why], properties: { why: { type: string, x-nullable: true } } } }
  top:
    parameters: { Ids: { name: ids, in: query, type: array, items: { type: integer } } }
    responses: { Bad: { description: bad, schema: { $ref: "#/definitions/Fault" } } }
    securityDefinitions: { login: { type: basic } }
    security: [{ login: [] }]
  paths:
    {
      /pdf:
        {
          get:
            {
              operationId: pdf,
              produces: [application/pdf],
              parameters: [{ $ref: "#/parameters/Ids" }],
              responses: { "200": { description: ok, schema: { type: file } }, "400": { $ref: "#/responses/Bad" } },
            },
        },
    }
  calls:
    - {
        call: "pdf(client, { query: { ids: [1, 2] } })",
        client: 'auth: { login: { username: "a", password: "b" } }',
        reply: { type: application/pdf, body: x },
        sent: { url: "/pdf?ids=1,2", headers: { authorization: Basic YTpi } },
        then: "if (result.success) is<Blob>(result.data);",
      }
    - {
        call: pdf(client),
        reply: { status: 400, json: { why: null } },
        result: { error: { kind: http, body: { why: null } } },
        then: 'if (!result.success && result.error.kind === "http") is<api.Fault>(result.error.body);',
      }

- name: OpenAPI 3.2 querystring and itemSchema
  openapi: 3.2.0
  paths:
    /rows:
      get:
        operationId: rows
        parameters:
          [
            {
              name: all,
              in: querystring,
              content:
                {
                  application/x-www-form-urlencoded: { schema: { type: object, properties: { q: { type: string } } } },
                },
            },
          ]
        responses:
          {
            "200":
              {
                content:
                  {
                    application/jsonl:
                      { itemSchema: { type: object, required: [n], properties: { n: { type: integer } } } },
                  },
              },
          }
  calls:
    - call: 'rows(client, { querystring: { q: "a" } })'
      reply: { type: application/jsonl, body: "{\"n\":1}\n{\"n\":\"x\"}\n" }
      sent: { url: "/rows?q=a" }
      then: "const seen = []; if (result.success) for await (const row of result.data) seen.push(row.success && row.data.n); same(seen, [1, false]);"

- name: OpenAPI 3.2 references through $self
  openapi: 3.2.0
  top: { $self: "https://example.com/api/openapi" }
  schemas: { Name: { type: string }, Names: { type: array, items: { $ref: "openapi#/components/schemas/Name" } } }
  valid: { Names: [[a]] }
  invalid: { Names: [[1]] }

- name: webhooks and callbacks give payloads to parse
  schemas: { Pet: { type: object, required: [id], properties: { id: { type: integer, readOnly: true } } } }
  top:
    {
      webhooks:
        {
          pet.added:
            {
              post:
                { requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } } },
            },
        },
    }
  paths:
    /subscribe:
      post:
        operationId: subscribe
        responses: { "204": { description: ok } }
        callbacks:
          {
            onData:
              {
                "{$request.body#/url}":
                  {
                    post:
                      {
                        requestBody:
                          {
                            content:
                              {
                                application/json:
                                  { schema: { type: object, required: [at], properties: { at: { type: string } } } },
                              },
                          },
                      },
                  },
              },
          }
  valid: { PetAddedPayload: [{ id: 1 }], SubscribeOnDataPayload: [{ at: now }] }
  invalid: { PetAddedPayload: [{}], SubscribeOnDataPayload: [{ at: 1 }] }

- name: two files with a Pet each, and a path in a file of its own
  paths: { /pets: { $ref: paths/pets.yaml } }
  files:
    paths/pets.yaml: 'get: {operationId: pets, responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "../shop.yaml#/Pet"}}}}, "404": {description: ok, content: {application/json: {schema: {$ref: "../clinic.yaml#/Pet"}}}}}}'
    shop.yaml: "Pet: {type: object, required: [price], properties: {price: {type: number}}}"
    clinic.yaml: "Pet: {type: object, required: [ill], properties: {ill: {type: boolean}}}"
  valid: { ShopPet: [{ price: 1 }], Pet: [{ ill: true }] }
  invalid: { ShopPet: [{ ill: true }] }
  calls: [{ call: pets(client), reply: { json: { price: 1 } } }]

- name: children in other files that only the mapping names
  schemas: { Pet: { $ref: models/pet.yaml } }
  files:
    models/pet.yaml: "{type: object, properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {cat: ./cat.yaml, dog: dog.yaml}}}"
    models/cat.yaml: "allOf: [{$ref: pet.yaml}, {required: [lives], properties: {lives: {type: integer}}}]"
    models/dog.yaml: "allOf: [{$ref: pet.yaml}]"
  valid: { Pet: [{ kind: cat, lives: 9 }, { kind: dog }], Cat: [{ kind: cat, lives: 1 }] }
  invalid: { Pet: [{ kind: cat }, { kind: fish }] }

- name: whole sections in other files
  paths: { $ref: paths.yaml }
  schemas: { $ref: schemas.yaml }
  files:
    paths.yaml: '/pet: {get: {operationId: pet, responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "schemas.yaml#/Pet"}}}}}}}'
    schemas.yaml: "Pet: {type: object, required: [id], properties: {id: {type: integer}}}"
  valid: { Pet: [{ id: 1 }] }
  calls: [{ call: pet(client), reply: { json: { id: 1 } } }]

- name: maps with branded keys
  schemas:
    UserId: { type: string, pattern: "^u", x-brand: true }
    Scores:
      { type: object, propertyNames: { $ref: "#/components/schemas/UserId" }, additionalProperties: { type: integer } }
  accepts: { Scores: [{ u1: 1 }] }
  rejects: { Scores: [{ x: 1 }] }
  code: |
    const scores: api.Scores = {};
    is<number | undefined>(scores[api.UserId("u1")]);
    // @ts-expect-error
    is<unknown>(scores["u1"]);

- name: patternProperties, a tuple with a rest, and conditionals
  schemas:
    Labels:
      {
        type: object,
        patternProperties: { "^x-": { type: string }, "^n-": { type: integer } },
        additionalProperties: false,
      }
    Line: { type: array, prefixItems: [{ type: string }], items: { type: integer }, minItems: 1 }
    Pay:
      {
        type: object,
        required: [by],
        properties: { by: { enum: [card, cash] }, number: { type: string } },
        if: { properties: { by: { const: card } } },
        then: { required: [number] },
      }
    Contact:
      {
        type: object,
        properties: { mail: { type: string }, phone: { type: string } },
        oneOf: [{ required: [mail] }, { required: [phone] }],
      }
  valid:
    {
      Labels: [{ x-a: a, n-a: 1 }],
      Line: [[a], [a, 1, 2]],
      Pay: [{ by: cash }, { by: card, number: "1" }],
      Contact: [{ mail: a }],
    }
  invalid: { Labels: [{ x-a: true }], Line: [[], [a, b]], Pay: [{ by: card }], Contact: [{}] }
  rejects: { Labels: [{ x-a: 1 }, { y: a }], Contact: [{ mail: a, phone: b }] }

- name: slips in schemas
  warnings: { misplaced-required: 1, unknown-type: 3, enum-mismatch: 1 }
  openapi: 3.0.3
  schemas:
    Row:
      {
        type: object,
        properties:
          {
            id: { type: Integer, required: true },
            on: { type: bool },
            at: { type: datetime },
            code: { type: string, enum: [1, 2] },
            list: { type: array },
          },
      }
  warns: [unknown-type, misplaced-required]
  valid: { Row: [{ id: 1, on: true, at: "2020-01-01T00:00:00Z", code: "1", list: [1] }] }
  invalid: { Row: [{ id: x }] }

- name: Swagger 2 habits in OpenAPI 3
  openapi: 3.0.3
  paths:
    {
      /a:
        {
          post:
            {
              operationId: a,
              parameters: [{ name: n, in: query, type: integer }, { name: b, in: body, schema: { type: object } }],
              responses: { "200": { description: ok, schema: { type: integer } } },
            },
        },
    }
  calls:
    [
      {
        call: "a(client, { query: { n: 1 }, body: {} })",
        reply: { json: 1 },
        then: "if (result.success) is<number>(result.data);",
      },
    ]
