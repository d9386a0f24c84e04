- name: inferred brands follow an ID through lists, paths and foreign keys
  flags: [--infer-brands]
  schemas:
    UserPublic: { type: object, required: [id], properties: { id: { type: integer } } }
    UserDetail: { type: object, required: [id], properties: { id: { type: integer }, request_id: { type: string } } }
    Order: { type: object, required: [id, user_id], properties: { id: { type: integer }, user_id: { type: integer } } }
  paths:
    /users:
      {
        get:
          {
            operationId: listUsers,
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      {
                        application/json:
                          { schema: { type: array, items: { $ref: "#/components/schemas/UserPublic" } } },
                      },
                  },
              },
          },
      }
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/UserDetail" } } },
                  },
              },
          },
      }
    /orders/{orderId}:
      {
        get:
          {
            operationId: getOrder,
            parameters: [{ name: orderId, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, user: api.UserPublic, order: api.Order) => {
      is<api.UserId[]>([user.id, order.user_id]);
      is<api.UserDetail["request_id"]>("no entity has this ID, so it stays plain");
      void api.getUser(client, { path: { id: user.id } });
      void api.getOrder(client, { path: { orderId: order.id } });
      // @ts-expect-error
      void api.getOrder(client, { path: { orderId: user.id } });
    });

- name: an overlay brands a spec that its user cannot edit
  warnings: { unmatched-target: 1 }
  flags: [--overlay, brands.yaml]
  schemas: { Pet: { type: object, required: [id], properties: { id: { type: integer } } } }
  files:
    brands.yaml: |
      overlay: 1.0.0
      info: {title: Brands, version: "1"}
      actions:
        - {target: $.components.schemas.Pet.properties.id, update: {x-brand: PetId}}
        - {target: $.components.schemas.Renamed.properties.id, update: {x-brand: OtherId}}
  warns: [Renamed]
  code: "is<api.PetId>(api.unwrap(api.Pet.parse({ id: 1 })).id);"

- name: --open survives a server that is newer than the client
  flags: [--open]
  schemas:
    Dog: { type: object, required: [t, size], properties: { t: { const: dog }, size: { type: string, enum: [s, m] } } }
    Cat: { type: object, required: [t, lives], properties: { t: { const: cat }, lives: { type: integer } } }
    Pet:
      {
        oneOf: [{ $ref: "#/components/schemas/Dog" }, { $ref: "#/components/schemas/Cat" }],
        discriminator: { propertyName: t },
      }
  paths:
    {
      /pet:
        {
          get:
            {
              operationId: pet,
              responses:
                {
                  "200":
                    {
                      description: ok,
                      content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } },
                    },
                },
            },
        },
    }
  calls:
    - { call: pet(client), reply: { json: { t: dog, size: xl } } }
    - { call: pet(client), reply: { json: { t: cat } }, result: { error: { kind: invalid-response } } }
    - call: pet(client)
      reply: { json: { t: fish } }
      then: |
        const pet = api.unwrap(result);
        if (pet.t === "cat") is<number>(pet.lives);
        same(api.Pet.match(pet, { dog: () => 1, cat: () => 2, _: () => 3 }), 3);
        // @ts-expect-error
        void (() => api.Pet.match(pet, { dog: () => 1, cat: () => 2 }));

- name: a filter keeps the operations asked for and the schemas that they need
  flags: [--include, "tag:pets"]
  schemas: { Pet: { type: string }, Order: { type: string } }
  paths:
    /pet:
      {
        get:
          {
            operationId: pet,
            tags: [pets],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } },
              },
          },
      }
    /order:
      {
        get:
          {
            operationId: order,
            tags: [store],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Order" } } },
                  },
              },
          },
      }
  code: same(["pet", "Pet", "order", "Order"].map((name) => name in api), [true, true, false, false]);
