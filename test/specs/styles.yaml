# Every style that express-openapi-validator can decode.
openapi: 3.0.3
info: { title: Styles, version: "1" }
servers: [{ url: /v1 }]
paths:
  /query:
    get:
      operationId: inQuery
      parameters:
        - { name: text, in: query, schema: { type: string } }
        - { name: count, in: query, schema: { type: integer } }
        - { name: flag, in: query, schema: { type: boolean } }
        - { name: exploded, in: query, schema: { $ref: "#/components/schemas/Words" } }
        - { name: commas, in: query, explode: false, schema: { $ref: "#/components/schemas/Words" } }
        - {
            name: spaces,
            in: query,
            style: spaceDelimited,
            explode: false,
            schema: { $ref: "#/components/schemas/Words" },
          }
        - {
            name: pipes,
            in: query,
            style: pipeDelimited,
            explode: false,
            schema: { $ref: "#/components/schemas/Words" },
          }
        - { name: deep, in: query, style: deepObject, explode: true, schema: { $ref: "#/components/schemas/Range" } }
        - { name: reserved, in: query, allowReserved: true, schema: { type: string } }
        - { name: json, in: query, content: { application/json: { schema: { $ref: "#/components/schemas/Range" } } } }
      responses: { "200": { $ref: "#/components/responses/Decoded" } }
  /path/{text}/{numbers}:
    get:
      operationId: inPath
      parameters:
        - { name: text, in: path, required: true, schema: { type: string } }
        - { name: numbers, in: path, required: true, schema: { type: array, items: { type: integer } } }
      responses: { "200": { $ref: "#/components/responses/Decoded" } }
  /headers:
    get:
      operationId: inHeaders
      parameters:
        - { name: X-Count, in: header, required: true, schema: { type: integer } }
        - { name: X-Words, in: header, required: true, style: simple, schema: { $ref: "#/components/schemas/Words" } }
      responses: { "200": { $ref: "#/components/responses/Decoded" } }
  /form:
    post:
      operationId: inForm
      security: [{ login: [], headerKey: [] }, { queryKey: [] }]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [text]
              properties:
                text: { type: string }
                words: { $ref: "#/components/schemas/Words" }
                items:
                  type: array
                  items: { type: object, properties: { price: { type: string }, quantity: { type: integer } } }
            encoding:
              items: { style: deepObject, explode: true }
      responses: { "200": { $ref: "#/components/responses/Decoded" } }
components:
  securitySchemes:
    login: { type: http, scheme: basic }
    headerKey: { type: apiKey, in: header, name: X-Key }
    queryKey: { type: apiKey, in: query, name: key }
  responses:
    Decoded:
      description: The request as the server understood it.
      content: { application/json: { schema: { type: object } } }
  schemas:
    Words: { type: array, items: { type: string } }
    Range: { type: object, properties: { min: { type: integer }, unit: { type: string } } }
