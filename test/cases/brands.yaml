- name: two brands on one base type do not mix, and are plain values at run time
  schemas:
    UserId: { type: string, x-brand: UserId, pattern: "^usr_" }
    OrderId: { type: string, x-brand: true }
  accepts: { UserId: [usr_1] }
  rejects: { UserId: [ord_1, 1, null] }
  code: |
    const user = api.UserId("usr_1");
    is<string>(user);
    same(user, "usr_1");
    // @ts-expect-error
    is<api.OrderId>(user);
    // @ts-expect-error
    is<api.UserId>("usr_1");
    let thrown: unknown;
    try { api.UserId("ord_1"); } catch (error) { thrown = error; }
    same(thrown instanceof Error && thrown.message.includes("UserId"), true);

- name: an inline brand is one brand in a property, an array and a parameter
  schemas:
    Pet:
      {
        type: object,
        required: [id, friends],
        properties:
          { id: { type: integer, x-brand: PetId }, friends: { type: array, items: { type: integer, x-brand: PetId } } },
      }
  paths:
    /pets/{id}:
      {
        get:
          {
            operationId: getPet,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer }, x-brand: PetId }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } },
              },
          },
      }
  calls:
    - call: "getPet(client, { path: { id: api.PetId(7) } })"
      reply: { json: { id: 7, friends: [8] } }
      sent: { url: /pets/7 }
      result: { success: true, status: 200, data: { id: 7 } }
      then: |
        if (result.success) is<readonly api.PetId[]>([result.data.id, ...result.data.friends]);
        // @ts-expect-error
        void (() => api.getPet(client, { path: { id: 7 } }));

- name: a brand in a response is checked before it is given
  schemas:
    { User: { type: object, required: [id], properties: { id: { type: string, format: uuid, x-brand: UserId } } } }
  paths:
    {
      /me:
        {
          get:
            {
              operationId: me,
              responses:
                {
                  "200":
                    {
                      description: ok,
                      content: { application/json: { schema: { $ref: "#/components/schemas/User" } } },
                    },
                },
            },
        },
    }
  calls:
    - {
        call: me(client),
        reply: { json: { id: nope } },
        result: { success: false, error: { kind: invalid-response, issues: [{ path: [id] }] } },
      }

- name: a brand over another brand is its subtype
  schemas:
    UserId: { type: string, x-brand: UserId, minLength: 3 }
    AdminId: { allOf: [{ $ref: "#/components/schemas/UserId" }], x-brand: AdminId, pattern: "^a" }
  accepts: { AdminId: [abc] }
  rejects: { AdminId: [ab, bcd] }
  code: |
    is<api.UserId>(api.AdminId("abc"));
    // @ts-expect-error
    is<api.AdminId>(api.UserId("abc"));

- name: null stays outside the brand, and a brand survives the request shape
  openapi: 3.0.3
  schemas:
    Task:
      {
        type: object,
        required: [id, owner],
        properties:
          {
            id: { type: integer, readOnly: true, x-brand: TaskId },
            owner: { type: string, nullable: true, x-brand: UserId },
          },
      }
  paths:
    {
      /tasks:
        {
          post:
            {
              operationId: add,
              requestBody:
                { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } } },
              responses:
                {
                  "200":
                    {
                      description: ok,
                      content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } },
                    },
                },
            },
        },
    }
  rejects: { UserId: [null] }
  code: |
    is<api.TaskInput>({ owner: null });
    is<api.TaskInput>({ owner: api.UserId("u") });
    // @ts-expect-error
    is<api.TaskInput>({ owner: "u" });

- name: branded enums with the same values stay apart and stay exhaustive
  schemas:
    UserStatus: { type: string, enum: [ACTIVE, DISABLED], x-brand: true }
    PlanStatus: { type: string, enum: [ACTIVE, DISABLED], x-brand: true }
  code: |
    const status = api.UserStatus("ACTIVE");
    // @ts-expect-error
    is<api.PlanStatus>(status);
    same(api.UserStatus.match(status, { ACTIVE: () => 1, DISABLED: () => 2 }), 1);

- name: a brand from a route parameter, and as a Standard Schema
  schemas: { PetId: { type: integer, minimum: 0, x-brand: true } }
  code: |
    same(api.PetId.fromString("42"), { success: true, data: 42 });
    for (const text of ["", " ", "4x", "1.5", "-1", "0x10"]) same(api.PetId.fromString(text).success, false, text);
    same(api.PetId["~standard"].version, 1);
    like(await api.PetId["~standard"].validate(3), { value: 3, issues: undefined });
    same((await api.PetId["~standard"].validate("3")).issues?.length, 1);

- name: a property or a header that is called x-brand is no brand
  schemas: { Shop: { type: object, properties: { x-brand: { type: string } } } }
  valid: { Shop: [{ x-brand: acme }] }

- name: one brand on two base types is refused, with both places
  schemas:
    A: { type: object, properties: { id: { type: string, x-brand: ThingId } } }
    B: { type: object, properties: { id: { type: integer, x-brand: ThingId } } }
  refused: [ThingId, /A/properties/id, /B/properties/id]

- name: a brand on an array is a warning that points to its items
  warnings: { ignored-brand: 1 }
  schemas: { Ids: { type: array, items: { type: string }, x-brand: UserId } }
  warns: [x-brand, items]
  valid: { Ids: [[a]] }
