# The API that the examples in the docs call.
openapi: 3.2.0
info: { title: Shop, version: "1" }
servers:
  - url: https://{region}.example.com/v1
    variables: { region: { default: eu, enum: [eu, us] } }
security: [{ bearerAuth: [] }, { login: [], apiKey: [] }]
paths:
  /pets:
    get:
      operationId: listPets
      parameters:
        - { name: tags, in: query, schema: { type: array, items: { type: string } } }
        - {
            name: sizes,
            in: query,
            explode: false,
            schema: { type: array, items: { $ref: "#/components/schemas/Size" } },
          }
        - {
            name: age,
            in: query,
            style: deepObject,
            explode: true,
            schema: { type: object, properties: { min: { type: integer } } },
          }
        - { name: X-Trace, in: header, schema: { type: string } }
        - { name: theme, in: cookie, schema: { type: string } }
      responses:
        "200":
          description: The pets.
          headers: { X-Total-Count: { schema: { type: integer } } }
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Pet" } } } }
    post:
      operationId: createPet
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
      responses:
        "201": { $ref: "#/components/responses/Pet" }
        "202":
          description: Queued.
          content:
            { application/json: { schema: { type: object, required: [job], properties: { job: { type: string } } } } }
  /pets/{petId}:
    get:
      operationId: getPet
      parameters: [{ $ref: "#/components/parameters/petId" }]
      responses:
        "200": { $ref: "#/components/responses/Pet" }
        "404":
          description: No such pet.
          content:
            application/problem+json:
              schema: { type: object, required: [message], properties: { message: { type: string } } }
  /pets/{petId}/photos:
    post:
      operationId: uploadPhoto
      parameters: [{ $ref: "#/components/parameters/petId" }]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary }, caption: { type: string } }
      responses: { "204": { description: Stored. } }
  /checkout:
    post:
      operationId: checkout
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties: { items: { type: array, items: { type: object, properties: { price: { type: string } } } } }
            encoding: { items: { style: deepObject, explode: true } }
      responses: { "204": { description: Paid. } }
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json: { schema: { type: object, required: [text], properties: { text: { type: string } } } }
          text/plain: { schema: { type: string } }
          application/pdf: { schema: { type: string, format: binary } }
      responses: { "204": { description: Stored. } }
  /prices:
    get:
      operationId: watchPrices
      responses:
        "200":
          description: Each change.
          content:
            text/event-stream:
              schema: { type: object, required: [cents], properties: { cents: { type: integer } } }
  /export:
    get:
      operationId: exportPets
      responses:
        "200":
          description: Every pet.
          content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Pet" } } }
  /entries/{id}:
    put:
      operationId: putEntry
      parameters: [{ name: id, in: path, required: true, schema: { $ref: "#/components/schemas/EntryId" } }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Entry" } } }
      responses:
        "200":
          description: The entry.
          content: { application/json: { schema: { $ref: "#/components/schemas/Entry" } } }
components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer }
    login: { type: http, scheme: basic }
    apiKey: { type: apiKey, in: header, name: X-Key }
  parameters:
    petId: { name: petId, in: path, required: true, schema: { $ref: "#/components/schemas/PetId" } }
  responses:
    Pet:
      description: The pet.
      content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } }
  schemas:
    PetId: { type: integer, minimum: 1, x-brand: true }
    EntryId: { type: integer, format: int64, x-brand: true }
    Size: { type: string, enum: [s, m] }
    Entry:
      type: object
      required: [id, cents]
      properties: { id: { $ref: "#/components/schemas/EntryId" }, cents: { type: integer, format: int64 } }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Dog" }, { $ref: "#/components/schemas/Cat" }]
      discriminator: { propertyName: kind }
    Dog:
      type: object
      required: [kind, name, breed]
      properties: { kind: { const: dog }, name: { type: string }, breed: { type: string } }
    Cat:
      type: object
      required: [kind, name, lives]
      properties: { kind: { const: cat }, name: { type: string }, lives: { type: integer } }
