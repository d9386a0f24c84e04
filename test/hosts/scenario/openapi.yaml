openapi: 3.2.0
info: { title: Scenario, version: "1" }
paths:
  /notes/{name}:
    parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getNote
      parameters: [{ name: tags, in: query, schema: { type: array, items: { type: string } } }]
      responses:
        "200": { $ref: "#/components/responses/Note" }
        "404": { $ref: "#/components/responses/Note" }
    post:
      operationId: postNote
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
      responses: { "200": { $ref: "#/components/responses/Note" } }
  /upload:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary }, caption: { type: string } }
      responses: { "200": { description: The parts that came., content: { application/json: { schema: {} } } } }
  /bytes:
    put:
      operationId: echoBytes
      requestBody: { required: true, content: { application/octet-stream: {} } }
      responses: { "200": { description: The same bytes., content: { application/octet-stream: {} } } }
  /text/{charset}:
    get:
      operationId: getText
      parameters: [{ name: charset, in: path, required: true, schema: { type: string } }]
      responses: { "200": { description: Text., content: { text/plain: { schema: { type: string } } } } }
  /events/{name}:
    get:
      operationId: watchNotes
      parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
      responses:
        "200":
          { description: Notes., content: { text/event-stream: { schema: { $ref: "#/components/schemas/Note" } } } }
  /lines:
    get:
      operationId: exportNotes
      responses:
        "200":
          { description: Notes., content: { application/jsonl: { itemSchema: { $ref: "#/components/schemas/Note" } } } }
security: [{ bearer: [] }, { login: [] }]
components:
  securitySchemes: { bearer: { type: http, scheme: bearer }, login: { type: http, scheme: basic } }
  responses:
    Note: { description: A note., content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
  schemas:
    # Its value must not hide the global from the code that Babel adds.
    Object: { type: object }
    Note: { type: object, required: [text], properties: { text: { type: string } } }
