- name: a new enum value can be read and sent back, and a misspelled one cannot be written
  flags: [--open]
  schemas:
    Size: { type: string, enum: [s, m] }
    Order: { type: string, enum: [asc, desc] }
    Shirt:
      {
        type: object,
        required: [size, version],
        properties:
          {
            size: { $ref: "#/components/schemas/Size" },
            version: { const: v1 },
            level: { type: integer, enum: [1, 2] },
          },
      }
  paths:
    /s:
      put:
        operationId: put
        parameters: [{ name: order, in: query, schema: { $ref: "#/components/schemas/Order" } }]
        requestBody: { content: &shirt { application/json: { schema: { $ref: "#/components/schemas/Shirt" } } } }
        responses: { "200": { description: d, content: *shirt } }
  accepts: { Shirt: [{ size: xl, version: v1, level: 3 }] }
  invalid: { Shirt: [{ size: 1, version: v1 }, { size: s, version: v2 }], Order: [up] }
  calls:
    - call: put(client)
      reply: { json: { size: xl, version: v1 } }
      then: |
        const shirt = api.unwrap(result);
        void (() => api.put(client, { body: shirt }));
        same(shirt.size === "xl", true);
        same(api.Size.match(shirt.size, { s: () => "", m: () => "", _: (raw) => raw.toUpperCase() }), "XL");
        // @ts-expect-error
        void (() => api.Size.match(shirt.size, { s: () => 1, m: () => 2 }));
        // @ts-expect-error
        is<api.Size>("xs");

- name: a new variant keeps what its parent declares, at any depth
  flags: [--open]
  schemas:
    Animal:
      {
        type: object,
        required: [t, name],
        properties: { t: { type: string }, name: { type: string } },
        discriminator: { propertyName: t },
      }
    Dog:
      {
        allOf: [{ $ref: "#/components/schemas/Animal" }, { required: [bark], properties: { bark: { type: boolean } } }],
      }
    Poodle:
      { allOf: [{ $ref: "#/components/schemas/Dog" }, { required: [cut], properties: { cut: { type: string } } }] }
  accepts: { Animal: [{ t: Fish, name: a }], Dog: [{ t: Pug, name: a, bark: true }] }
  rejects: { Animal: [{ t: Fish }, { name: a }, { t: Dog, name: a }, null] }
  code: |
    const animal = api.unwrap(api.Animal.parse({ t: "Fish", name: "a", fins: 2 }));
    is<string>(animal.name);
    if (animal.t === "Poodle") is<string>(animal.cut);
    same(api.Animal.match(animal, { Dog: (dog) => String(dog.bark), _: (other) => String(other.t) }), "Fish");
    same(animal, { t: "Fish", name: "a", fins: 2 });

- name: a shared enum of tags is opened without blurring the variants
  flags: [--open]
  schemas:
    Kind: { type: string, enum: [a, b] }
    A: { type: object, required: [t, x], properties: { t: { $ref: "#/components/schemas/Kind" }, x: { type: string } } }
    B: { type: object, required: [t], properties: { t: { $ref: "#/components/schemas/Kind" } } }
    Holder: { type: object, properties: { a: { $ref: "#/components/schemas/A" } } }
    U:
      {
        oneOf: [{ $ref: "#/components/schemas/A" }, { $ref: "#/components/schemas/B" }],
        discriminator: { propertyName: t },
      }
    Status: { type: string, enum: [on, off], x-brand: true }
  accepts: { U: [{ t: c }], Status: [paused] }
  code: |
    const u = api.unwrap(api.U.parse({ t: "a", x: "y" }));
    if (u.t === "a") is<string>(u.x);
    same(api.U.match(u, { a: (a) => a.x, _: () => "" }), "y");
    same(api.Status.match(api.Status("on"), { on: () => 1, off: () => 0, _: () => -1 }), 1);

- name: the spec can open one enum
  schemas:
    Zalando: { type: string, x-extensible-enum: [a, b] }
    Azure: { type: string, enum: [a, b], x-ms-enum: { name: Azure, modelAsString: true } }
    Closed: { type: string, enum: [a, b], x-ms-enum: { name: Closed, modelAsString: false } }
  valid: { Zalando: [a, z], Azure: [z] }
  invalid: { Zalando: [1], Closed: [z] }
  code: |
    same(api.Azure.values, ["a", "b"]);
    // @ts-expect-error
    void (() => api.Azure.match("a", { a: () => 1, b: () => 2 }));
