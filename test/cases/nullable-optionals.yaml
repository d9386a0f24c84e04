- name: an optional property of a response may be null, and nothing else may
  flags: [--nullable-optionals, --emit, paths]
  schemas:
    Task:
      type: object
      required: [id]
      properties:
        id: { type: integer }
        owner: { type: string, x-brand: UserId }
        labels: { type: array, items: { type: object, properties: { color: { enum: [red] } } } }
    Filter: { type: object, properties: { text: { type: string } } }
  paths:
    /t:
      post:
        operationId: find
        parameters: [{ name: limit, in: query, schema: { type: integer } }]
        requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Filter" } } } }
        responses:
          "200": { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } } }
          "404":
            { description: d, content: { application/json: { schema: { properties: { why: { type: string } } } } } }
  valid: { Task: [{ id: 1, owner: null, labels: null }, { id: 1, labels: [{ color: null }] }] }
  invalid:
    { Task: [{ id: null }, { id: 1, labels: [null] }, { id: 1, owner: 1 }], Filter: [{ text: null }], UserId: [null] }
  calls:
    - { call: find(client), reply: { json: { id: 1, owner: null } }, result: { data: { id: 1, owner: null } } }
    - { call: find(client), reply: { json: { id: null } }, result: { error: { kind: invalid-response } } }
    - {
        call: find(client),
        reply: { status: 404, json: { why: null } },
        result: { error: { kind: http, status: 404 } },
      }

- name: what was fetched can be sent back, without the nulls that the spec does not allow
  flags: [--nullable-optionals]
  schemas:
    Due: { type: [string, "null"] }
    Task:
      type: object
      properties:
        id: { type: integer, readOnly: true }
        secret: { type: string, writeOnly: true }
        note: { type: string }
        due: { $ref: "#/components/schemas/Due" }
        extra: { type: object }
        parts: { type: array, items: { $ref: "#/components/schemas/Task" } }
        byName: { type: object, additionalProperties: { $ref: "#/components/schemas/Task" } }
  paths:
    /t:
      put:
        operationId: put
        requestBody: { content: &task { application/json: { schema: { $ref: "#/components/schemas/Task" } } } }
        responses: { "200": { description: d, content: *task } }
      patch:
        operationId: patch
        requestBody: { content: *task }
        responses: { "200": { description: d, content: *task } }
  invalid: { TaskInput: [{ secret: null }] }
  calls:
    - call: 'put(client, { body: { note: null, due: null, extra: { note: null }, parts: [{ note: null }, { note: "a" }], byName: { note: { parts: null } } } })'
      reply: { json: { id: null, note: null } }
      sent: { json: { due: null, extra: { note: null }, parts: [{}, { note: a }], byName: { note: {} } } }
      then: "void (() => api.put(client, { body: api.unwrap(result) }));"
    - { call: "patch(client, { body: { note: null } })", reply: { json: {} }, sent: { json: { note: null } } }

- name: the variants of a union take null, and its tag does not
  flags: [--nullable-optionals, --open]
  schemas:
    Cat: { type: object, properties: { kind: { type: string }, lives: { type: integer } } }
    Dog: { type: object, properties: { kind: { type: string }, bark: { type: string } } }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
  valid: { Pet: [{ kind: Cat, lives: null }, { kind: Dog, bark: null }] }
  invalid: { Pet: [{ kind: null }] }

- name: the items of a stream take null
  flags: [--nullable-optionals]
  paths:
    /s:
      get:
        operationId: follow
        responses:
          "200":
            { description: d, content: { application/jsonl: { itemSchema: { properties: { n: { type: integer } } } } } }
  calls:
    - call: follow(client)
      reply: { headers: { content-type: application/jsonl }, body: "{\"n\":null}\n" }
      then: |
        const seen = [];
        for await (const item of api.unwrap(result)) seen.push(api.unwrap(item).n);
        same(seen, [null]);
