# Each construct that changes the generated text, with the names and values that upset linters.
openapi: 3.2.0
info:
  title: "Every\u00a0construct"
  version: "1"
servers:
  - url: https://{region}.example.com/v1
    variables: { region: { default: eu, enum: [eu, us] } }
security: [{ bearer: [] }, { login: [], key: [] }]
paths:
  /pets/{petId}:
    parameters: [{ name: petId, in: path, required: true, schema: { $ref: "#/components/schemas/PetId" } }]
    get:
      operationId: getPet
      description: "Odd\u00a0spaces\u2003of\u200bevery\u3000kind\u180e\u1680\u202f\u205f.\n\n \t@ts-ignore\neslint-disable"
      responses:
        "200":
          description: The pet.
          headers: { ETag: { schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
        "404":
          description: No such pet.
          headers: { Retry-After: { schema: { type: integer } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
        5XX: { description: Down. }
    put:
      operationId: putPet
      deprecated: true
      description: eslint-disable no-console
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Pet" } }
          application/x-www-form-urlencoded: { schema: { $ref: "#/components/schemas/Pet" } }
          image/*: { schema: { type: string, format: binary } }
      responses:
        "200": { description: Stored., content: { application/json: { schema: { $ref: "#/components/schemas/Odd" } } } }
        "204": { description: Unchanged. }
        default: { description: Failed., content: { text/plain: { schema: { type: string } } } }
  # React's linters take these two for hooks.
  /coupons:
    get:
      operationId: useCoupon
      parameters:
        - { name: level, in: query, schema: { $ref: "#/components/schemas/Level" } }
        - { name: age, in: query, style: deepObject, explode: true, schema: { type: object } }
        - { name: Authorization-Hint, in: header, schema: { type: string } }
        - { name: theme, in: cookie, schema: { type: string } }
      responses: { "200": { description: Used., content: { "*/*": {} } } }
    post:
      operationId: use
      servers: [{ url: /other }]
      responses: { "204": { description: Used. } }
  /photos:
    post:
      operationId: uploadPhoto
      requestBody:
        content:
          multipart/form-data:
            schema: { type: object, properties: { file: { type: string, format: binary }, about: { type: object } } }
      responses: { "200": { description: The photo., content: { image/png: {} } } }
  /events:
    get:
      operationId: watchPets
      responses:
        "200":
          { description: Changes., content: { text/event-stream: { schema: { $ref: "#/components/schemas/Pet" } } } }
  /export:
    get:
      operationId: exportPets
      responses:
        "200":
          { description: Pets., content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Pet" } } } }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    login: { type: http, scheme: basic }
    key: { type: apiKey, in: query, name: key }
  schemas:
    PetId: { type: integer, minimum: 1, x-brand: true }
    Slug: { type: string, pattern: "^[^\\x00-\\x1f\u0001]+\\-\\/  $", x-brand: true }
    Currency: { type: string, enum: [eur, usd], x-brand: true }
    Level: { type: string, enum: [low, "very\u00a0high", "${top}"] }
    Serial: { type: integer, format: int64, enum: [9007199254740993, 1] }
    Words: { type: string, pattern: "^([a-zA-Z0-9]+ ?)*$", x-brand: true }
    Colour: { type: string, x-extensible-enum: [red, green] }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Dog" }, { $ref: "#/components/schemas/Cat" }]
      discriminator: { propertyName: kind }
    Dog:
      type: object
      required: [kind, id, name]
      properties:
        kind: { const: dog }
        id: { $ref: "#/components/schemas/PetId", readOnly: true }
        name: { type: string, minLength: 1 }
        friends: { type: array, uniqueItems: true, items: { $ref: "#/components/schemas/Pet" } }
    Cat:
      type: object
      required: [kind, name]
      properties: { kind: { const: cat }, name: { type: string }, born: { type: [string, "null"], format: date } }
    Problem: { type: object, required: [message], properties: { message: { type: string } } }
    Plan:
      type: object
      required: [useCase]
      examples: [{ useCase: {}, then: later, toString: 1 }]
      properties: { useCase: { type: object, properties: { name: { type: string } } } }
    Nothing: { type: object, additionalProperties: false }
    Anything: {}
    Impossible: { not: {} }
    Odd:
      type: object
      properties:
        constructor: { type: string }
        then: { type: string, description: global a }
        new: { type: string, description: "exported b" }
        __proto__: { type: integer, description: "eslint quotes: error" }
        prefer: { type: string, description: "globals are listed here" }
        oxlint: { type: string, description: "oxlint-disable-next-line" }
        big: { type: integer, format: int64, minimum: -9223372036854775808, maximum: 9223372036854775807 }
        huge: { type: number, maximum: 1.7976931348623157e308, minimum: 4.9e-324, multipleOf: 0.1 }
        float: { type: number, maximum: 3.4028234663852886e38, exclusiveMinimum: 123456789012345678901 }
        exact: { enum: [18446744073709551615, 0.30000000000000004, -0] }
        object: { const: { one: 1, empty: {} } }
        pair: { type: array, prefixItems: [{ type: string }, { type: integer }], minItems: 1, items: false }
        either: { anyOf: [{ type: string }, { type: array, contains: { const: 1 } }] }
        map:
          {
            type: object,
            propertyNames: { $ref: "#/components/schemas/Level" },
            additionalProperties: { type: integer },
          }
        extensions: { type: object, patternProperties: { "^x-": { type: string } }, additionalProperties: false }
        nothing: { $ref: "#/components/schemas/Nothing" }
        colour: { $ref: "#/components/schemas/Colour" }
      if: { required: [big] }
      then: { required: [huge] }
      dependentRequired: { pair: [either] }
      unevaluatedProperties: false
    # These have the names of globals, and of the runtime's own types.
    Object: { type: object, properties: { a: { type: string } } }
    Function: { type: object, properties: { of: { $ref: "#/components/schemas/Object" } } }
    String: { type: string }
    Symbol: { type: object, properties: { name: { $ref: "#/components/schemas/String" } } }
    Promise: { type: string }
    Error: { type: object, properties: { in: { $ref: "#/components/schemas/Function" } } }
    Array: { type: array, items: { $ref: "#/components/schemas/Array" } }
    Client: { type: string }
    NetworkError: { type: string }
    QueryOptions: { type: string }
