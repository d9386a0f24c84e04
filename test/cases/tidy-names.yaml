- name: operations lose what frameworks add, unless two would clash
  flags: [--tidy-names]
  schemas: &bodies
    Body_login_token_post: { type: object, properties: { user: { type: string } } }
  paths: &frameworks
    /items/{item_id}:
      get:
        operationId: read_item_items__item_id__get
        parameters: [{ name: item_id, in: path, required: true, schema: { type: integer } }]
        responses: &none { "204": { description: none } }
    /token: { post: { operationId: login_token_post, responses: *none } }
    /users: { get: { operationId: UsersController_findAll, responses: *none } }
    /sms: { post: { operationId: SMSSend, responses: *none } }
    /pet: { get: { operationId: findPetUsingGET_1, responses: *none } }
    /a: { get: { operationId: listUsingGET, responses: *none } }
    /b: { get: { operationId: listUsingGET_1, responses: *none } }
    /c: { get: { operationId: ping, responses: *none }, put: { operationId: ping_c_put, responses: *none } }
  code: |
    const names = "readItem login LoginBody usersFindAll smsSend findPet listUsingGET listUsingGET1 ping pingCPut";
    same(names.split(" ").filter((name) => !(name in api)), []);

- name: without the flag, names stay long
  schemas: *bodies
  paths: *frameworks
  code: |
    const names = "readItemItemsItemIdGet BodyLoginTokenPost usersControllerFindAll sMSSend findPetUsingGET1";
    same(names.split(" ").filter((name) => !(name in api)), []);

- name: generics and numbered schemas get readable names
  flags: [--tidy-names]
  schemas:
    Reply<Town>: { const: 1 }
    Reply<[Town]>: { const: 2 }
    Wrap_%5BTown%5D_: { const: 3 }
    Wrap%5BTown%5D: { const: 4 }
    "Page`1[[Shop.Town, Shop, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]": { const: 5 }
    "Page[Town[]]": { const: 6 }
    Page«List«Town»»: { const: 7 }
    def-0: { title: Note, const: 8 }
    def-1: { title: Taken, const: 9 }
    Taken: { const: 10 }
  valid:
    {
      ReplyTown: [1],
      ReplyTownList: [2],
      WrapTownList: [3],
      WrapTown: [4],
      PageTown: [5],
      PageTownList: [6],
      PageListTown: [7],
      Note: [8],
      Def1: [9],
      Taken: [10],
    }

- name: an inferred brand has the right singular
  flags: [--tidy-names, --infer-brands]
  paths:
    /shelves/{id}:
      get:
        operationId: getOne
        parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
        responses:
          "200":
            description: d
            content:
              application/json:
                { schema: { type: object, properties: { id: { type: string }, name: { type: string } } } }
  code: same(String(api.ShelfId("a")), "a");

- name: inline enums get a name, and variants still narrow
  flags: [--tidy-names, --open]
  schemas:
    PetSize: { type: string }
    Pet:
      type: object
      required: [status]
      properties:
        id: { type: string, readOnly: true }
        status: { type: string, enum: [new, sold] }
        size: { enum: [s, m, null] }
        tags: { type: array, items: { type: integer, enum: [1, 2], x-enumNames: [One, Two] } }
    Cat:
      allOf:
        [
          { $ref: "#/components/schemas/Pet" },
          { required: [kind], properties: { kind: { enum: [cat, kitten] }, lives: { type: integer } } },
        ]
    Dog: { type: object, required: [kind], properties: { kind: { const: dog } } }
    Animal:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
  paths:
    /pets:
      get:
        operationId: listPets
        parameters: [{ name: sort, in: query, schema: { type: string, enum: [asc, desc] } }]
        responses:
          "200": { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Animal" } } } }
  code: |
    same([api.PetStatus.values, api.PetSizeEnum.values, api.PetTagsItem.named.Two], [["new", "sold"], ["s", "m"], 2]);
    same(Object.keys(api).filter((name) => /^Cat(Status|Kind)|InputStatus/.test(name)), []);
    same([api.Pet.is({ status: "lost", size: null }), api.ListPetsSort.is("up")], [true, false]);
    const lives = (animal: api.Animal) => (animal.kind === "cat" ? animal.lives : 0);
    same(lives({ kind: "cat", status: "new", lives: 9 }), 9);

- name: the names of values are kept
  flags: [--int64, bigint]
  schemas:
    Level:
      {
        type: integer,
        enum: [0, 1],
        x-enum-varnames: [Trickle, Torrent],
        x-enum-descriptions: [Hardly any, Far too much],
      }
    Rank: { type: integer, enum: [1, 2], x-brand: true, x-enumNames: [Low, High] }
    Sku:
      { type: string, enum: [a, b], x-ms-enum: { name: Sku, values: [{ value: b, name: Basic, description: Cheap }] } }
    Mode: { oneOf: [{ const: 1, title: Read only, deprecated: true }, { const: 2, title: Write }] }
    Big: { type: integer, format: int64, enum: [1, 9007199254740994], x-enum-varnames: [One, Huge] }
    Job: { type: object, properties: { state: { type: integer, enum: [3, 4], x-enum-varnames: [Queued, Done] } } }
  code: |
    const rank: api.Rank = api.Rank.named.High;
    same([api.Level.named.Torrent, Number(rank), api.Sku.named, api.Mode.named], [1, 2, { Basic: "b" }, { ReadOnly: 1, Write: 2 }]);
    same([typeof api.Big.named.One, String(api.Big.named.Huge)], ["bigint", "9007199254740994"]);

- name: a list of the wrong length and a repeated name get a warning
  warnings: { enum-names: 2 }
  schemas:
    Short: { type: integer, enum: [0, 1], x-enum-varnames: [Only] }
    Twice: { type: integer, enum: [0, 1], x-enum-varnames: [Low, Low] }
  code: |
    same(["named" in api.Short, api.Twice.named], [false, { Low: 0, Low_2: 1 }]);
