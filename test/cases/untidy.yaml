- name: a query that is written into the path is sent once
  paths:
    "/search?kind=all&q={q}&page={page}":
      get:
        operationId: search
        parameters: [{name: q, in: query, schema: {type: string}}, {name: page, in: path, required: true, schema: {type: integer}}]
        responses: {"204": {description: none}}
    "/#Action=List": {get: {operationId: list, responses: {"204": {description: none}}}}
    "/a/#b/c": {get: {operationId: hash, responses: {"204": {description: none}}}}
  calls:
    - {call: 'search(client, { path: { page: 2 }, query: { q: "a" } })', sent: {url: "/search?kind=all&page=2&q=a"}}
    - {call: list(client), sent: {url: /}}
    - {call: hash(client), sent: {url: /a/%23b/c}}

- name: a mapping that a bundler left pointing at a file
  schemas:
    Dog: {type: object, properties: {bark: {type: boolean}}}
    Cat: {type: object, properties: {lives: {type: integer}}}
    Pet: {oneOf: [{$ref: "#/components/schemas/Dog"}, {$ref: "#/components/schemas/Cat"}], discriminator: {propertyName: t, mapping: {d: "models/all.yml#/Dog", c: ./Cat.yaml}}}
  warns: [unknown-mapping]
  valid: {Pet: [{t: d, bark: true}, {t: c, lives: 1}]}
  invalid: {Pet: [{t: Dog}]}

- name: an enum that contradicts its type
  openapi: 3.0.3
  schemas:
    Level: {type: integer, enum: ["1", "2"]}
    Ratio: {type: string, enum: [1, wide]}
    Tags: {type: array, items: {type: string}, enum: [a, b]}
    Group: {type: object, properties: {name: {type: string}}, enum: [CAR, VAN]}
    Key: {type: integer, enum: [primary]}
  warns: [enum-mismatch]
  valid: {Level: [1], Ratio: ["1", wide], Tags: [[a, b]], Group: [{name: a}], Key: [primary]}
  invalid: {Level: ["1", 3], Ratio: [1], Tags: [[c], a], Group: [CAR], Key: [1]}

- name: the error of a download is JSON, whatever type it inherited
  paths:
    /image:
      get:
        operationId: image
        responses:
          "200": {description: d, content: {image/png: {schema: {type: string, format: binary}}}}
          "404": {description: d, content: {image/png: {schema: {type: object, required: [code], properties: {code: {type: string}}}}}}
  calls:
    - call: image(client)
      reply: {status: 404, json: {code: gone}}
      result: {error: {kind: http, body: {code: gone}}}
      then: if (!result.success && result.error.kind === "http") is<string>(result.error.body.code);
