- name: unquoted numbers in a string enum keep their spelling, an overlay's too
  warnings: { overlay-version: 1, enum-mismatch: 2 }
  input: spec.yaml
  flags: [--overlay, more.yaml]
  files:
    spec.yaml: |
      openapi: 3.1.0
      components:
        schemas:
          Code: {type: string, enum: [gone, 1.10, 007, 1e3, 0x1F, True, latest, 12345678901234567890]}
          Version: {type: string, const: 2.0}
    more.yaml: |
      overlay: 1.0.0
      actions:
        - {target: "$.components.schemas.Code.enum[0]", remove: true}
        - {target: $.components.schemas.Code, update: {enum: [2.50]}}
  warns: [read as the type string]
  valid: { Code: ["1.10", "007", "1e3", "0x1F", "True", latest, "12345678901234567890", "2.50"], Version: ["2.0"] }
  invalid: { Code: ["1.1", "7", 7, gone], Version: ["2"] }

- name: integers past 2^53 are exact bigints
  flags: [--int64, bigint]
  files: &big
    spec.json: |
      {"openapi": "3.1.0",
       "paths": {"/a": {"get": {"operationId": "a", "responses": {"200": {"description": "d",
         "content": {"application/json": {"schema": {"type": "array", "items": {"$ref": "#/components/schemas/Big"}}}}}}}}},
       "components": {"schemas": {
         "Big": {"type": "integer", "format": "int64", "enum": [1, 9007199254740993, -9223372036854775807]},
         "Id": {"type": "integer", "format": "int64", "x-brand": true, "const": 9007199254740995}}}}
  calls:
    - call: a(client)
      reply: { type: application/json, body: "[1, 9007199254740993]" }
      then: if (result.success) same(result.data, [1n, 9007199254740993n]);
    - { call: a(client), reply: { type: application/json, body: "[9007199254740992]" }, result: { success: false } }
  code: |
    const values: readonly [1n, 9007199254740993n, -9223372036854775807n] = api.Big.values;
    same(values, [1n, 9007199254740993n, -9223372036854775807n]);
    same([api.Big.is(9007199254740992n), api.Big.is(1), api.Id.fromString("9007199254740995").success], [false, false, true]);
    same(api.Big.match(values[1], { "9007199254740993": () => "big", _: () => "other" }), "big");

- name: without bigints they are warned of, and never rounded
  warnings: { inexact-enum: 3 }
  files: *big
  warns: ["9007199254740993", --int64 bigint]
  valid: { Big: [1] }
  invalid: { Big: [9007199254740992] }
  rejects: { Id: [1, 9007199254740996] }
