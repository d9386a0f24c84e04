- name: a generic takes the type that each user binds, also inside another use of itself
  warnings: { dynamic-ref: 1 }
  schemas:
    Pet: { type: object, required: [name], properties: { name: { type: string } } }
    PetPage:
      { $ref: "#/components/schemas/Page", $defs: { t: { $dynamicAnchor: t, $ref: "#/components/schemas/Pet" } } }
    Book:
      { $ref: "#/components/schemas/Page", $defs: { t: { $dynamicAnchor: t, $ref: "#/components/schemas/PetPage" } } }
    Page:
      type: object
      required: [items]
      properties: { items: { $ref: "#/components/schemas/Items" }, next: { $ref: "#/components/schemas/Page" } }
      $defs: { t: { $dynamicAnchor: t } }
    Items: { type: array, items: { $dynamicRef: "#t" } }
    Counts:
      allOf: [{ $ref: "#/components/schemas/Page" }, { $defs: { t: { $dynamicAnchor: t, type: integer } } }]
  valid:
    Page: [{ items: [1, a] }]
    Items: [[1]]
    PetPage: [{ items: [{ name: a }], next: { items: [] } }]
    Book: [{ items: [{ items: [{ name: a }] }] }]
    Counts: [{ items: [1] }]
  invalid:
    PetPage: [{ items: [1] }, { items: [], next: { items: [1] } }]
    Book: [{ items: [{ name: a }] }, { items: [{ items: [1] }] }]
    Counts: [{ items: [a] }]

- name: an extension of a recursive schema extends every level
  schemas:
    Tree:
      { $dynamicAnchor: node, type: object, properties: { children: { type: array, items: { $dynamicRef: "#node" } } } }
    Named:
      {
        $dynamicAnchor: node,
        $ref: "#/components/schemas/Tree",
        required: [name],
        properties: { name: { type: string } },
      }
  valid: { Tree: [{ children: [{}] }], Named: [{ name: a, children: [{ name: b, children: [{ name: c }] }] }] }
  invalid: { Named: [{ name: a, children: [{ name: b, children: [{}] }] }] }

- name: a generic in another file passes its anchor on, and is bound in a response
  files:
    list.json: '{"$id": "https://schemas.invalid/list", "type": "array", "items": {"$dynamicRef": "#item"}, "$defs": {"item": {"$dynamicAnchor": "item", "not": {}}}}'
    box.json: '{"type": "object", "required": ["all"], "properties": {"all": {"$ref": "list.json", "$defs": {"item": {"$dynamicAnchor": "item", "$dynamicRef": "#content"}}}}, "$defs": {"content": {"$dynamicAnchor": "content"}}}'
  paths:
    /a:
      get:
        operationId: a
        responses:
          "200":
            description: d
            content:
              application/json:
                { schema: { $ref: box.json, $defs: { content: { $dynamicAnchor: content, type: string } } } }
  calls:
    - {
        call: a(client),
        reply: { json: { all: [x] } },
        then: "if (result.success) same(result.data.all[0]?.length, 1);",
      }
    - { call: a(client), reply: { json: { all: [1] } }, result: { success: false } }

- name: a bound variant keeps the tag of its generic
  schemas:
    Some: { type: object, properties: { kind: { type: string }, value: { $dynamicRef: "#t" } } }
    None: { type: object, properties: { kind: { type: string } } }
    Option:
      oneOf: [{ $ref: "#/components/schemas/Some" }, { $ref: "#/components/schemas/None" }]
      discriminator: { propertyName: kind }
      $defs: { t: { $dynamicAnchor: t } }
    Mapped:
      oneOf: [{ $ref: "#/components/schemas/Some" }, { $ref: "#/components/schemas/None" }]
      discriminator: { propertyName: kind, mapping: { some: Some, none: None } }
      $defs: { t: { $dynamicAnchor: t, type: boolean } }
    Count: { $ref: "#/components/schemas/Option", $defs: { t: { $dynamicAnchor: t, type: integer } } }
  valid: { Count: [{ kind: Some, value: 1 }], Mapped: [{ kind: some, value: true }] }
  invalid: { Count: [{ kind: Some, value: a }], Mapped: [{ kind: some, value: 1 }, { kind: Some }] }

- name: a generic without a default does not take another user's type
  warnings: { dynamic-ref: 1 }
  schemas:
    Names: { $ref: "#/components/schemas/List", $defs: { t: { $dynamicAnchor: t, type: string } } }
    List: { type: array, items: { $dynamicRef: "#t" } }
  warns: [Nothing binds]
  valid: { List: [[1]], Names: [[a]] }
  invalid: { Names: [[1]] }
