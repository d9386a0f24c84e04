- name: a pattern that backtracks is still checked, wherever it stands, and freezes nothing
  warnings: { slow-pattern: 5 }
  schemas:
    Name: { type: string, x-brand: true, pattern: "^([a-zA-Z0-9]+ ?)*$" }
    Text: { type: string, pattern: "^(a+)+$" }
    Keyed: { type: object, propertyNames: { pattern: "^(a|aa)+$" } }
    Patterned: { type: object, patternProperties: { "^(a*)*$": { type: integer } }, additionalProperties: false }
    Evaluated:
      anyOf: [{ patternProperties: { "^(a|a)+$": true } }, { required: [b] }]
      unevaluatedProperties: false
  paths:
    /a:
      get:
        operationId: a
        responses:
          "200": { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Name" } } } }
  warns: [may backtrack]
  accepts: { Name: [Ada King], Text: [aa], Keyed: [{ aa: 1 }], Patterned: [{ aa: 1 }], Evaluated: [{ aa: 1 }] }
  calls:
    - call: a(client)
      reply: { json: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa! }
      result: { success: false }
  code: |
    const text = `${"a".repeat(5000)}!`;
    same([api.Name.is(text), api.Text.is(text)], [false, false]);
    same([api.Keyed, api.Patterned, api.Evaluated].map((model) => model.is({ [text]: 1 })), [false, false, false]);

- name: a Java class intersection keeps its meaning
  schemas: { Word: { type: string, x-brand: true, pattern: "^[a-z&&[^aeiou]]+$" } }
  accepts: { Word: [xyz] }
  rejects: { Word: [abc, "x]"] }
