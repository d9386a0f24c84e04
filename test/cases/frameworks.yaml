- name: FastAPI with Pydantic 2, generics, decimals, tuples and enum keys
  schemas:
    Color: { type: string, enum: [red, blue], title: Color }
    Item-Input:
      {
        type: object,
        required: [price],
        properties: { price: { anyOf: [{ type: number }, { type: string }], title: Price } },
      }
    Item-Output:
      type: object
      required: [price, note]
      properties:
        price: { type: string }
        note: { anyOf: [{ type: string }, { type: "null" }], title: Note }
        at: { type: array, prefixItems: [{ type: number }, { type: number }], minItems: 2, maxItems: 2 }
        stock:
          {
            type: object,
            additionalProperties: { type: integer },
            propertyNames: { $ref: "#/components/schemas/Color" },
          }
        extra: { anyOf: [{}, { type: "null" }] }
    Page_Item_:
      {
        type: object,
        title: "Page[Item]",
        required: [items],
        properties: { items: { type: array, items: { $ref: "#/components/schemas/Item-Output" } } },
      }
  valid:
    {
      ItemInput: [{ price: 1 }, { price: "1" }],
      PageItem: [{ items: [{ price: "1", note: null, at: [1, 2], stock: { red: 1 } }] }],
    }
  invalid:
    {
      ItemOutput:
        [{ price: "1" }, { price: "1", note: null, at: [1] }, { price: "1", note: null, stock: { green: 1 } }],
    }

- name: FastAPI's uploads, optional queries and validation errors
  schemas:
    Body_upload:
      {
        type: object,
        required: [files],
        properties:
          {
            files: { type: array, items: { type: string, contentMediaType: application/octet-stream } },
            cover: { anyOf: [{ type: string, format: binary }, { type: "null" }] },
            note: { anyOf: [{ type: string }, { type: "null" }] },
          },
      }
    ValidationError:
      {
        type: object,
        required: [loc],
        properties: { loc: { type: array, items: { anyOf: [{ type: string }, { type: integer }] } } },
      }
  paths:
    /files/:
      post:
        operationId: upload_files__post
        parameters:
          [
            { name: tag, in: query, schema: { anyOf: [{ type: array, items: { type: string } }, { type: "null" }] } },
            { name: q, in: query, schema: { anyOf: [{ type: string }, { type: "null" }] } },
          ]
        requestBody:
          { required: true, content: { multipart/form-data: { schema: { $ref: "#/components/schemas/Body_upload" } } } }
        responses:
          {
            "200": { description: ok, content: { application/json: { schema: {} } } },
            "422":
              {
                description: ok,
                content: { application/json: { schema: { $ref: "#/components/schemas/ValidationError" } } },
              },
          }
  calls:
    - call: 'uploadFilesPost(client, { query: { tag: ["a", "b"], q: null }, body: { files: [new File(["one"], "a.txt")], cover: new Blob(["two"]), note: null } })'
      reply: { json: null }
      sent: { url: "/files/?tag=a&tag=b", has: ['name="files"; filename="a.txt"', two] }
    - {
        call: "uploadFilesPost(client, { body: { files: [] } })",
        reply: { status: 422, json: { loc: [body, 0] } },
        result: { error: { kind: http, status: 422 } },
      }

- name: FastAPI with Pydantic 1, wrapped enums and tuples as lists
  openapi: 3.0.2
  schemas:
    Size: { title: Size, enum: [s, m], description: An enumeration. }
    Box:
      {
        type: object,
        properties:
          {
            size: { allOf: [{ $ref: "#/components/schemas/Size" }], default: s },
            at: { type: array, items: [{ type: integer }, { type: string }], minItems: 2, maxItems: 2 },
            one: { type: array, items: [{ type: integer }], minItems: 1, maxItems: 1 },
            weight: { type: number, exclusiveMinimum: 0 },
          },
      }
  valid: { Box: [{ size: m, at: [1, a], one: [1], weight: 1 }] }
  invalid: { Box: [{ size: l }, { at: [a, 1] }] }
  rejects: { Box: [{ weight: 0 }] }

- name: NestJS, nullable references and paginated generics
  openapi: 3.0.0
  schemas:
    UserDto:
      {
        type: object,
        required: [id, boss],
        properties:
          {
            id: { type: number },
            boss: { nullable: true, type: object, allOf: [{ $ref: "#/components/schemas/UserDto" }] },
            level: { type: number, enum: [0, 1] },
          },
      }
    PaginatedDto: { type: object, required: [total, results], properties: { total: { type: number } } }
  paths:
    /users:
      {
        get:
          {
            operationId: UsersController_findAll,
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      {
                        application/json:
                          {
                            schema:
                              {
                                allOf:
                                  [
                                    { $ref: "#/components/schemas/PaginatedDto" },
                                    {
                                      properties:
                                        { results: { type: array, items: { $ref: "#/components/schemas/UserDto" } } },
                                    },
                                  ],
                              },
                          },
                      },
                  },
              },
          },
      }
  valid: { UserDto: [{ id: 1, boss: { id: 2, boss: null }, level: 0 }] }
  invalid: { UserDto: [{ id: 1, boss: null, level: 2 }] }
  calls:
    [
      {
        call: usersControllerFindAll(client),
        reply: { json: { total: 1, results: [{ id: 1, boss: null }] } },
        then: "if (result.success) is<api.UserDto[]>(result.data.results);",
      },
    ]

- name: NestJS, a type of object around an enum, and an enum on an array
  warnings: { enum-mismatch: 1 }
  openapi: 3.0.0
  schemas:
    Role: { type: string, enum: [admin, user] }
    Row:
      {
        type: object,
        properties:
          {
            role: { type: object, nullable: true, allOf: [{ $ref: "#/components/schemas/Role" }] },
            roles: { type: array, enum: [a, b], items: { type: string } },
          },
      }
  valid: { Row: [{ role: admin }, { roles: [a] }] }

- name: springdoc, any media type, Pageable and subtypes
  openapi: 3.0.1
  schemas:
    Pageable:
      {
        type: object,
        properties:
          { page: { type: integer }, size: { type: integer }, sort: { type: array, items: { type: string } } },
      }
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
        call: "list1(client, { query: { pageable: { page: 1, size: 2 } } })",
        reply: { json: [{ type: Cat }] },
        sent: { url: "/animals?page=1&size=2" },
        then: 'if (result.success) for (const one of result.data) if (one.type === "Cat") is<number | undefined>(one.lives);',
      }
    - { call: name(client), reply: { type: text/plain, body: Rex }, result: { data: Rex } }

- name: springdoc, a String sent raw as JSON
  openapi: 3.0.1
  paths:
    {
      /name:
        {
          get:
            {
              operationId: name,
              responses: { "200": { description: OK, content: { "*/*": { schema: { type: string } } } } },
            },
        },
    }
  calls: [{ call: name(client), reply: { type: application/json, body: Rex }, result: { data: Rex } }]

- name: Swashbuckle, closed subtypes, three JSON types and ProblemDetails
  openapi: 3.0.4
  schemas:
    Shape:
      {
        type: object,
        required: [$type],
        properties: { $type: { type: string } },
        additionalProperties: false,
        discriminator: { propertyName: $type, mapping: { circle: "#/components/schemas/Circle" } },
      }
    Circle:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Shape" },
            { type: object, properties: { radius: { type: number } }, additionalProperties: false },
          ],
      }
    ProblemDetails: { type: object, properties: { title: { type: string, nullable: true } }, additionalProperties: {} }
  paths:
    /api/Shapes:
      post:
        requestBody:
          {
            content:
              {
                application/json-patch+json: &shape { schema: { oneOf: [{ $ref: "#/components/schemas/Circle" }] } },
                application/json: *shape,
                text/json: *shape,
                application/*+json: *shape,
              },
          }
        responses:
          "200": { description: OK, content: { text/plain: *shape, application/json: *shape, text/json: *shape } }
          "404":
            {
              description: Not Found,
              content:
                {
                  text/plain: &problem { schema: { $ref: "#/components/schemas/ProblemDetails" } },
                  application/json: *problem,
                  text/json: *problem,
                },
            }
  valid: { Shape: [{ $type: circle, radius: 1 }] }
  calls:
    - {
        call: 'postApiShapes(client, { body: { radius: 1, $type: "circle" } })',
        reply: { json: { $type: circle } },
        sent: { body: '{"$type":"circle","radius":1}', headers: { content-type: application/json } },
        then: "if (result.success) is<api.Circle>(result.data);",
      }
    - {
        call: postApiShapes(client),
        reply: { status: 404, type: application/problem+json, json: { title: x, traceId: t } },
        result: { error: { kind: http, body: { traceId: t } } },
      }

- name: NSwag, an abstract base, nullable oneOf and files
  openapi: 3.0.0
  schemas:
    Animal:
      {
        type: object,
        x-abstract: true,
        additionalProperties: false,
        required: [discriminator],
        properties: { discriminator: { type: string } },
        discriminator: { propertyName: discriminator, mapping: { Dog: "#/components/schemas/Dog" } },
      }
    Dog:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Animal" },
            {
              type: object,
              additionalProperties: false,
              properties: { mood: { nullable: true, oneOf: [{ $ref: "#/components/schemas/Mood" }] } },
            },
          ],
      }
    Mood: { type: integer, description: "", x-enumNames: [Calm, Wild], enum: [0, 1] }
  paths:
    {
      /up:
        {
          post:
            {
              operationId: Files_Up,
              requestBody:
                {
                  content:
                    {
                      multipart/form-data:
                        { schema: { properties: { file: { type: string, format: binary, nullable: true } } } },
                    },
                },
              responses:
                {
                  "200":
                    {
                      description: "",
                      content: { application/octet-stream: { schema: { type: string, format: binary } } },
                    },
                },
            },
        },
    }
  valid: { Animal: [{ discriminator: Dog, mood: null }, { discriminator: Dog, mood: 1 }] }
  invalid: { Animal: [{ discriminator: Dog, mood: 2 }] }
  calls:
    [
      {
        call: 'filesUp(client, { body: { file: new Blob(["one"]) } })',
        reply: { type: image/png, body: png },
        sent: { has: [one] },
        then: "if (result.success) same(await result.data.text(), 'png');",
      },
    ]

- name: ASP.NET Core 10, numbers that may be strings, $type and form files
  schemas:
    Count: { type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$' }
    Day: { enum: [Monday, Friday, null] }
    IFormFile: { type: string, format: binary }
    Shape:
      {
        type: object,
        required: [$type],
        anyOf: [{ $ref: "#/components/schemas/ShapeCircle" }, { $ref: "#/components/schemas/ShapeSquare" }],
        discriminator:
          {
            propertyName: $type,
            mapping: { circle: "#/components/schemas/ShapeCircle", square: "#/components/schemas/ShapeSquare" },
          },
      }
    ShapeCircle: { properties: { $type: { type: string, enum: [circle] }, radius: { type: number } } }
    ShapeSquare:
      {
        properties:
          {
            $type: { type: string, enum: [square] },
            inner: { oneOf: [{ type: "null" }, { $ref: "#/components/schemas/Shape" }] },
          },
      }
  paths:
    {
      /up:
        {
          post:
            {
              requestBody:
                {
                  required: true,
                  content:
                    {
                      multipart/form-data:
                        {
                          schema:
                            {
                              type: object,
                              required: [file],
                              allOf:
                                [
                                  { type: object, properties: { file: { $ref: "#/components/schemas/IFormFile" } } },
                                  { type: object, properties: { count: { $ref: "#/components/schemas/Count" } } },
                                ],
                            },
                        },
                    },
                },
              responses: { "200": { description: OK } },
            },
        },
    }
  valid:
    {
      Count: [1, "1"],
      Day: [Monday, null],
      Shape: [{ $type: square, inner: { $type: circle } }, { $type: square, inner: null }],
    }
  invalid: { Shape: [{ radius: 1 }] }
  rejects: { Count: [x] }
  calls:
    [{ call: 'postUp(client, { body: { file: new Blob(["one"]), count: 2 } })', sent: { has: [one, 'name="count"'] } }]

- name: ASP.NET Core, a base class that is not abstract
  schemas:
    Shape:
      {
        type: object,
        anyOf: [{ $ref: "#/components/schemas/ShapeCircle" }, { $ref: "#/components/schemas/ShapeBase" }],
      }
    ShapeCircle:
      { required: [$type], properties: { $type: { type: string, enum: [circle] }, radius: { type: number } } }
    ShapeBase: { properties: { name: { type: string } } }
  valid: { Shape: [{ $type: circle, radius: 1 }, { name: a }] }

- name: ASP.NET Core 9, a broken reference is refused
  openapi: 3.0.1
  schemas:
    Order:
      {
        type: object,
        properties: { a: { type: array, items: { type: string } }, b: { $ref: "#/components/schemas/#/properties/a" } },
      }
  refused: [unresolved-reference]

- name: drf-spectacular, read-only fields and polymorphic serializers
  openapi: 3.0.3
  schemas:
    StateEnum: { type: string, enum: [new, done] }
    Task:
      {
        type: object,
        required: [id, state, title],
        properties:
          {
            id: { type: integer, readOnly: true },
            state: { allOf: [{ $ref: "#/components/schemas/StateEnum" }], readOnly: true },
            title: { type: string },
            file: { type: string, format: uri, nullable: true },
            data: { nullable: true },
          },
      }
    TaskTyped:
      {
        allOf:
          [
            { type: object, required: [resourcetype], properties: { resourcetype: { type: string } } },
            { $ref: "#/components/schemas/Task" },
          ],
      }
    Work:
      {
        oneOf: [{ $ref: "#/components/schemas/TaskTyped" }],
        discriminator: { propertyName: resourcetype, mapping: { Task: "#/components/schemas/TaskTyped" } },
      }
  paths:
    /tasks/:
      {
        post:
          {
            operationId: tasks_create,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/json: &task { schema: { $ref: "#/components/schemas/Task" } },
                    application/x-www-form-urlencoded: *task,
                    multipart/form-data: *task,
                  },
              },
            responses:
              {
                "201":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } } },
              },
          },
      }
  valid: { TaskInput: [{ title: a, data: [1] }], Work: [{ resourcetype: Task, id: 1, state: new, title: a }] }
  invalid: { Task: [{ title: a }] }
  calls:
    [
      {
        call: 'tasksCreate(client, { body: { title: "a" } })',
        reply: { status: 201, json: { id: 1, state: new, title: a } },
        sent: { json: { title: a } },
      },
    ]

- name: swaggo, dotted names, envelopes and a form file under JSON
  openapi: "2.0"
  schemas:
    model.User:
      {
        type: object,
        properties:
          {
            role: { allOf: [{ $ref: "#/definitions/model.Role" }], example: admin },
            meta: { type: object, additionalProperties: true },
          },
      }
    model.Role: { type: string, enum: [admin, guest], x-enum-varnames: [Admin, Guest] }
    web.Reply: { type: object, properties: { code: { type: integer }, data: {} } }
    web.Page-model_User:
      { type: object, properties: { items: { type: array, items: { $ref: "#/definitions/model.User" } } } }
  top: { host: "", basePath: "", schemes: [] }
  paths:
    /me:
      {
        get:
          {
            responses:
              {
                "200":
                  {
                    description: OK,
                    schema:
                      {
                        allOf:
                          [
                            { $ref: "#/definitions/web.Reply" },
                            { type: object, properties: { data: { $ref: "#/definitions/model.User" } } },
                          ],
                      },
                  },
              },
          },
      }
    /up:
      {
        post:
          {
            consumes: [application/json],
            parameters: [{ name: file, in: formData, type: file, required: true }],
            responses: { "200": { description: OK } },
          },
      }
  valid: { WebPageModelUser: [{ items: [{ role: admin }] }] }
  calls:
    - {
        call: getMe(client),
        reply: { json: { data: { role: guest } } },
        then: "if (result.success) is<api.ModelUser | undefined>(result.data.data);",
      }
    - { call: 'postUp(client, { body: { file: new File(["one"], "a.txt") } })', sent: { has: ['filename="a.txt"'] } }

- name: swaggo, an envelope whose data is an object in the base and a list in use
  warnings: { conflicting-override: 1 }
  openapi: "2.0"
  schemas:
    Reply: { type: object, properties: { data: { type: object } } }
    Names:
      {
        allOf:
          [
            { $ref: "#/definitions/Reply" },
            { type: object, properties: { data: { type: array, items: { type: string } } } },
          ],
      }
  valid: { Names: [{ data: [a] }] }

- name: utoipa, the tagging styles of serde
  schemas:
    Move: { type: object, required: [x], properties: { x: { type: integer } } }
    Internal:
      {
        oneOf:
          [
            {
              allOf:
                [
                  { $ref: "#/components/schemas/Move" },
                  { type: object, required: [type], properties: { type: { type: string, enum: [Move] } } },
                ],
            },
            { type: object, required: [type], properties: { type: { type: string, enum: [Quit] } } },
          ],
      }
    External:
      {
        oneOf:
          [
            { type: string, enum: [Quit] },
            { type: object, required: [Move], properties: { Move: { $ref: "#/components/schemas/Move" } } },
          ],
      }
    Row:
      {
        type: object,
        properties:
          {
            last: { oneOf: [{ type: "null" }, { $ref: "#/components/schemas/Move", description: The last move. }] },
            pair: { type: array, items: false, prefixItems: [{ type: string }, { type: integer }] },
            map: { type: object, additionalProperties: { type: integer }, propertyNames: { type: string } },
            unit: { default: null },
          },
      }
  valid:
    {
      Internal: [{ type: Move, x: 1 }],
      External: [Quit, { Move: { x: 1 } }],
      Row: [{ last: null, pair: [a, 1], map: { a: 1 } }],
    }
  invalid: { Internal: [{ type: Move }], Row: [{ pair: [a, 1, 2] }] }
  code: 'same(api.Internal.match({ type: "Move", x: 2 }, { Move: (move) => move.x, Quit: () => 0 }), 2);'

- name: utoipa, bytes as a list of integers
  paths:
    /raw:
      {
        post:
          {
            operationId: raw,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/octet-stream:
                      &bytes { schema: { type: array, items: { type: integer, format: int32, minimum: 0 } } },
                  },
              },
            responses: { "200": { description: "", content: { application/octet-stream: *bytes } } },
          },
      }
  calls:
    [
      {
        call: 'raw(client, { body: new Blob(["one"]) })',
        reply: { type: application/octet-stream, body: two },
        sent: { body: one },
        then: "if (result.success) same(await result.data.text(), 'two');",
      },
    ]
