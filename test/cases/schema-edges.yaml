- name: a required name that no pattern takes is an additional property
  schemas:
    Row:
      {
        type: object,
        required: [a],
        patternProperties: { "^x": { type: integer } },
        additionalProperties: { type: string },
      }
  valid: { Row: [{ a: s, x: 1 }] }
  rejects: { Row: [{ a: 1 }] }

- name: a closed object allows the names that it requires
  schemas: { Row: { type: object, required: [a], additionalProperties: false } }
  valid: { Row: [{ a: 1 }] }
  invalid: { Row: [{}, { a: 1, b: 1 }] }

- name: a reference that a oneOf repeats counts once
  schemas:
    Name: { type: string }
    Key: { oneOf: [{ $ref: "#/components/schemas/Name" }, { $ref: "#/components/schemas/Name" }, { type: integer }] }
  valid: { Key: [a, 1] }

- name: unevaluatedProperties beside a reference to the union around it
  schemas:
    Node:
      anyOf:
        - {
            type: object,
            required: [next],
            properties: { next: { $ref: "#/components/schemas/Node", unevaluatedProperties: false } },
          }
        - { type: object, required: [leaf], properties: { leaf: { type: string } } }
  valid: { Node: [{ next: { next: { leaf: a } } }] }
  rejects: { Node: [{ next: { leaf: a, other: 1 } }, { next: { next: { leaf: a, other: 1 } } }] }

- name: unevaluatedProperties sees the properties of a reference that is kept whole
  schemas:
    Link:
      {
        type: object,
        properties:
          {
            id: { type: integer },
            next: { type: object, $ref: "#/components/schemas/Link", unevaluatedProperties: false },
          },
      }
  valid: { Link: [{ next: { id: 1, next: { id: 2 } } }] }
  rejects: { Link: [{ next: { other: 1 } }] }

- name: a tuple holds a list of itself
  schemas:
    Head: { type: [array, "null"], prefixItems: [{ type: array, items: { $ref: "#/components/schemas/Head" } }] }
    Tail:
      {
        type: [array, "null"],
        prefixItems: [{ type: string }],
        items: { type: array, items: { $ref: "#/components/schemas/Tail" } },
      }
  valid: { Head: [[[null, []]]], Tail: [[a, [null]]] }
  invalid: { Head: [[[1]]], Tail: [[a, [1]]] }

- name: a union that is its own defaultMapping falls back on its own properties
  openapi: 3.2.0
  schemas:
    Dog: { type: object, required: [kind, bark], properties: { kind: { type: string }, bark: { type: string } } }
    Pet:
      type: object
      required: [name]
      properties: { name: { type: string } }
      oneOf: [{ $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind, defaultMapping: Pet }
  valid: { Pet: [{ name: a }, { name: a, kind: Dog, bark: b }] }
  invalid: { Pet: [1, {}] }

- name: a letter that the oldest compiler does not know is spelled as its code point
  schemas: { "a\U00011F04": { type: string } }
  valid: { AU11F04: [a] }

- name: a type beside a recursive reference still counts
  schemas:
    Item: { type: [object, string], properties: { part: { $ref: "#/components/schemas/Item", type: string } } }
  valid: { Item: [{ part: a }] }
  invalid: { Item: [{ part: {} }] }

- name: a brand on a choice whose one member has a brand
  schemas: { Admin: { x-brand: true, anyOf: [{ type: string, minLength: 2, x-brand: User }] } }
  accepts: { Admin: [ab], User: [ab] }
  rejects: { Admin: [a, 1] }

- name: a const and an enum agree whatever the order of their keys
  schemas: { Both: { const: { a: 1, b: 2 }, enum: [{ b: 2, a: 1 }] } }
  valid: { Both: [{ a: 1, b: 2 }] }

- name: a discriminator that no member declares and nothing maps is warned of
  warnings: { undeclared-discriminator: 1 }
  schemas:
    Done: { type: object, properties: { id: { type: integer } } }
    Failed: { type: object, properties: { code: { type: string } } }
    Outcome:
      anyOf: [{ $ref: "#/components/schemas/Done" }, { $ref: "#/components/schemas/Failed" }]
      discriminator: { propertyName: status }
  warns: ['No member declares "status"']
