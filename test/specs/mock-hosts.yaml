openapi: 3.2.0
info: { title: Notes, version: "1" }
servers: [{ url: "https://notes.test/v1" }]
paths:
  /notes:
    get:
      operationId: listNotes
      responses:
        "200":
          description: Every note.
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Note" } } } }
    post:
      operationId: createNote
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
      responses: { "201": { $ref: "#/components/responses/Note" } }
  /notes/{noteId}:
    parameters: [{ name: noteId, in: path, required: true, schema: { $ref: "#/components/schemas/NoteId" } }]
    get:
      operationId: getNote
      responses: { "200": { $ref: "#/components/responses/Note" }, "404": { description: No such note. } }
    delete:
      operationId: deleteNote
      responses: { "204": { description: Deleted. } }
  /uploads:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: { type: string, format: binary }, copies: { type: integer } }
      responses: { "200": { description: The file., content: { application/octet-stream: {} } } }
  /events:
    get:
      operationId: watchNotes
      responses:
        "200":
          { description: Notes., content: { text/event-stream: { schema: { $ref: "#/components/schemas/Note" } } } }
  # It also fits the paths of a page's own files.
  /{owner}/{file}:
    get:
      operationId: getFile
      parameters:
        - { name: owner, in: path, required: true, schema: { type: string } }
        - { name: file, in: path, required: true, schema: { type: string } }
      responses: { "200": { description: Text., content: { text/plain: { schema: { const: mocked } } } } }
components:
  responses:
    Note: { description: A note., content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
  schemas:
    NoteId: { type: integer, minimum: 1, x-brand: true }
    Note:
      type: object
      required: [id, text]
      properties: { id: { $ref: "#/components/schemas/NoteId", readOnly: true }, text: { type: string } }
