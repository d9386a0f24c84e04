- name: a query that is written into the path is sent once
  paths:
    "/search?kind=all&q={q}&page={page}":
      get:
        operationId: search
        parameters:
          [
            { name: q, in: query, schema: { type: string } },
            { name: page, in: path, required: true, schema: { type: integer } },
          ]
        responses: { "204": { description: none } }
    "/#Action=List": { get: { operationId: list, responses: { "204": { description: none } } } }
    "/a/#b/c": { get: { operationId: hash, responses: { "204": { description: none } } } }
  calls:
    - { call: 'search(client, { path: { page: 2 }, query: { q: "a" } })', sent: { url: "/search?kind=all&page=2&q=a" } }
    - { call: list(client), sent: { url: / } }
    - { call: hash(client), sent: { url: /a/%23b/c } }

- name: a mapping that a bundler left pointing at a file
  warnings: { unknown-mapping: 2 }
  schemas:
    Dog: { type: object, properties: { bark: { type: boolean } } }
    Cat: { type: object, properties: { lives: { type: integer } } }
    Pet:
      {
        oneOf: [{ $ref: "#/components/schemas/Dog" }, { $ref: "#/components/schemas/Cat" }],
        discriminator: { propertyName: t, mapping: { d: "models/all.yml#/Dog", c: ./Cat.yaml } },
      }
  warns: [unknown-mapping]
  valid: { Pet: [{ t: d, bark: true }, { t: c, lives: 1 }] }
  invalid: { Pet: [{ t: Dog }] }

- name: an enum that contradicts its type
  warnings: { enum-mismatch: 5 }
  openapi: 3.0.3
  schemas:
    Level: { type: integer, enum: ["1", "2"] }
    Ratio: { type: string, enum: [1, wide] }
    Tags: { type: array, items: { type: string }, enum: [a, b] }
    Group: { type: object, properties: { name: { type: string } }, enum: [CAR, VAN] }
    Key: { type: integer, enum: [primary] }
  warns: [enum-mismatch]
  valid: { Level: [1], Ratio: ["1", wide], Tags: [[a, b]], Group: [{ name: a }], Key: [primary] }
  invalid: { Level: ["1", 3], Ratio: [1], Tags: [[c], a], Group: [CAR], Key: [1] }

- name: the error of a download is JSON, whatever type it inherited
  paths:
    /image:
      get:
        operationId: image
        responses:
          "200": { description: d, content: { image/png: { schema: { type: string, format: binary } } } }
          "404":
            {
              description: d,
              content:
                { image/png: { schema: { type: object, required: [code], properties: { code: { type: string } } } } },
            }
  calls:
    - call: image(client)
      reply: { status: 404, json: { code: gone } }
      result: { error: { kind: http, body: { code: gone } } }
      then: if (!result.success && result.error.kind === "http") is<string>(result.error.body.code);

- name: FastAPI's file and HTML responses under the default JSON declaration
  paths:
    {
      /report:
        {
          get:
            {
              operationId: report,
              responses: { "200": { description: ok, content: { application/json: { schema: {} } } } },
            },
        },
    }
  calls: [{ call: report(client), reply: { type: text/csv, body: "a,b" } }]

- name: NestJS, a handler without a declared body
  openapi: 3.0.0
  paths: { /users: { post: { operationId: create, responses: { "201": { description: "" } } } } }
  calls: [{ call: create(client), reply: { status: 201, json: { id: 1 } }, result: { success: true, data: { id: 1 } } }]

- name: springdoc, any media type, Pageable and subtypes
  openapi: 3.0.1
  schemas:
    Pageable: { type: object, properties: { page: { type: integer }, sort: { type: array, items: { type: string } } } }
    Animal:
      { type: object, required: [type], properties: { type: { type: string } }, discriminator: { propertyName: type } }
    Cat:
      {
        type: object,
        allOf: [{ $ref: "#/components/schemas/Animal" }, { type: object, properties: { lives: { type: integer } } }],
      }
    Dog:
      {
        type: object,
        allOf: [{ $ref: "#/components/schemas/Animal" }, { type: object, properties: { breed: { type: string } } }],
      }
  paths:
    /animals:
      {
        get:
          {
            operationId: list_1,
            parameters:
              [{ name: pageable, in: query, required: true, schema: { $ref: "#/components/schemas/Pageable" } }],
            responses:
              {
                "200":
                  {
                    description: OK,
                    content:
                      {
                        "*/*":
                          {
                            schema:
                              {
                                type: array,
                                items:
                                  {
                                    oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }],
                                  },
                              },
                          },
                      },
                  },
              },
          },
      }
    /name:
      {
        get:
          {
            operationId: name,
            responses: { "200": { description: OK, content: { "*/*": { schema: { type: string } } } } },
          },
      }
  valid: { Animal: [{ type: Cat, lives: 9 }] }
  invalid: { Animal: [{ type: Cat, lives: x }] }
  calls:
    - {
        call: 'list1(client, { query: { pageable: { page: 1, sort: ["a", "b"] } } })',
        reply: { json: [{ type: Cat }] },
        sent: { url: "/animals?page=1&sort=a&sort=b" },
        then: 'if (result.success) for (const one of result.data) if (one.type === "Cat") is<number | undefined>(one.lives);',
      }
    - { call: name(client), reply: { type: text/plain, body: Rex }, result: { data: Rex } }

- name: springdoc, a byte array download
  openapi: 3.0.1
  paths:
    {
      /pdf:
        {
          get:
            {
              operationId: pdf,
              responses: { "200": { description: OK, content: { "*/*": { schema: { type: string, format: byte } } } } },
            },
        },
    }
  calls:
    [
      {
        call: pdf(client),
        reply: { type: application/pdf, body: "%PDF" },
        then: "same(result.success && (result.data as unknown) instanceof Blob, true);",
      },
    ]

- name: NSwag, a flags enum
  openapi: 3.0.0
  schemas: { Access: { type: integer, x-enumFlags: true, x-enumNames: [Read, Write], enum: [1, 2] } }
  valid: { Access: [3] }

- name: ASP.NET Core 10, a brand on an integer that may be a string
  schemas: { UserId: { type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$', x-brand: true } }
  code: is<api.UserId>(api.UserId(1));

- name: drf-spectacular, an upload where JSON is offered too
  openapi: 3.0.3
  schemas: { DocRequest: { type: object, required: [file], properties: { file: { type: string, format: binary } } } }
  paths:
    {
      /docs/:
        {
          post:
            {
              operationId: docs_create,
              requestBody:
                {
                  required: true,
                  content:
                    {
                      application/json: &doc { schema: { $ref: "#/components/schemas/DocRequest" } },
                      application/x-www-form-urlencoded: *doc,
                      multipart/form-data: *doc,
                    },
                },
              responses: { "204": { description: No response body } },
            },
        },
    }
  calls:
    [
      {
        call: 'docsCreate(client, { body: { file: new File(["one"], "a.txt") } })',
        reply: { status: 204 },
        sent: { has: ['filename="a.txt"'] },
      },
    ]

- name: a misspelt keyword
  warnings: { unknown-key: 2 }
  schemas: { Row: { type: object, requried: [id], propertes: { id: { type: integer } } } }
  warns: [properties]

- name: a required name that is a slip for a property
  warnings: { unknown-required: 1 }
  schemas: { Row: { type: object, required: [userId], properties: { userID: { type: integer } } } }
  warns: [userID]

- name: an Express path
  warnings: { path-syntax: 1 }
  paths:
    {
      "/users/:id":
        {
          get:
            {
              operationId: user,
              parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
              responses: { "200": { description: ok } },
            },
        },
    }
  calls: [{ call: "user(client, { path: { id: 1 } })", sent: { url: /users/1 } }]

- name: a reference in place of a media type's schema, and an upper-case method
  warnings: { misplaced-schema: 1 }
  schemas: { Pet: { type: object, required: [id], properties: { id: { type: integer } } } }
  paths:
    {
      /a:
        {
          GET:
            {
              operationId: a,
              responses:
                { "200": { description: ok, content: { application/json: { $ref: "#/components/schemas/Pet" } } } },
            },
        },
    }
  calls: [{ call: a(client), reply: { json: { id: 1 } }, then: "if (result.success) is<api.Pet>(result.data);" }]

- name: a schema referred to as a response
  warnings: { misplaced-schema: 1 }
  schemas: { Pet: { type: object, required: [id], properties: { id: { type: integer } } } }
  paths: { /a: { get: { operationId: a, responses: { "200": { $ref: "#/components/schemas/Pet" } } } } }
  warns: [misplaced-schema]
  calls: [{ call: a(client), reply: { json: { id: 1 } }, then: "if (result.success) is<api.Pet>(result.data);" }]

- name: misspelt keys of an operation
  warnings: { unknown-key: 2 }
  paths:
    {
      /a:
        {
          post:
            {
              requestbody: { content: { application/json: { schema: { type: object } } } },
              paramters: [{ name: q, in: query }],
              responses: { "200": { description: ok } },
            },
        },
    }
  warns: [requestBody, parameters]

- name: ref without its dollar
  warnings: { unknown-key: 1 }
  schemas: { A: { type: string }, B: { ref: "#/components/schemas/A" } }
  warns: [$ref]

- name: bytes under octet-stream need no warning
  flags: [--strict]
  paths:
    {
      /raw:
        {
          post:
            {
              requestBody:
                {
                  content:
                    {
                      application/octet-stream:
                        { schema: { type: array, items: { type: integer, format: int32, minimum: 0 } } },
                    },
                },
              responses: { "200": { description: ok } },
            },
        },
    }

- name: FastAPI's nested discriminators, with defaults for tags
  schemas:
    Black:
      {
        type: object,
        properties: { kind: { type: string, const: cat, default: cat }, color: { const: black } },
        required: [color],
      }
    White:
      {
        type: object,
        properties: { kind: { type: string, const: cat, default: cat }, color: { const: white } },
        required: [color],
      }
    Dog: { type: object, properties: { kind: { type: string, const: dog, default: dog } } }
    Home:
      type: object
      required: [pet]
      properties:
        pet:
          oneOf:
            [
              &cat {
                oneOf: [{ $ref: "#/components/schemas/Black" }, { $ref: "#/components/schemas/White" }],
                discriminator:
                  {
                    propertyName: color,
                    mapping: { black: "#/components/schemas/Black", white: "#/components/schemas/White" },
                  },
              },
              { $ref: "#/components/schemas/Dog" },
            ]
          discriminator: { propertyName: kind, mapping: { cat: *cat, dog: "#/components/schemas/Dog" } }
  valid: { Home: [{ pet: { kind: cat, color: black } }, { pet: { kind: dog } }] }
  invalid: { Home: [{ pet: { kind: cat } }, { pet: {} }] }

- name: utoipa, a map with integer keys
  schemas:
    ById: { type: object, additionalProperties: { type: string }, propertyNames: { type: integer, format: int32 } }
    Branded: { type: object, additionalProperties: { type: string }, propertyNames: { type: integer, x-brand: UserId } }
  accepts: { ById: [{ "1": a }], Branded: [{ "1": a }] }
  rejects: { ById: [{ x: a }] }
  code: 'is<string | undefined>(api.unwrap(api.Branded.parse({ 1: "a" }))[api.UserId(1)]);'

- name: an enum whose values are all longer than its maxLength
  warnings: { enum-mismatch: 1 }
  openapi: 3.0.3
  schemas: { Side: { type: string, enum: [LEFT, RIGHT], maxLength: 1 } }
  warns: [maxLength]
  valid: { Side: [LEFT] }
  invalid: { Side: [L] }

- name: a model that only stands beside unknown is not imported for nothing
  schemas: { Hit: { type: object, required: [n], properties: { n: { type: integer } } } }
  paths:
    {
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
                          application/json: { schema: { $ref: "#/components/schemas/Hit" } },
                          application/hal+json: {},
                        },
                    },
                },
            },
        },
    }
  calls: [{ call: a(client), reply: { json: { n: x } }, result: { error: { kind: invalid-response } } }]

- name: no real keyword is taken for a misspelling
  flags: [--strict]
  schemas:
    {
      Map:
        { type: object, maxProperties: 2, minProperties: 1, $comment: c, $id: "urn:map", title: T, deprecated: false },
    }
  accepts: { Map: [{ a: 1 }] }
  rejects: { Map: [{}] }
