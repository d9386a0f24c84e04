- name: the event's name narrows its data, and a ping need not be JSON
  openapi: 3.2.0
  flags: [--int64, bigint]
  paths:
    /e:
      get:
        operationId: e
        responses:
          "200":
            description: d
            content:
              text/event-stream:
                itemSchema:
                  oneOf:
                    - { type: object, properties: { event: { const: ping } } }
                    - {
                        type: object,
                        properties:
                          {
                            event: { const: add },
                            data:
                              {
                                type: string,
                                contentMediaType: application/json,
                                contentSchema:
                                  { type: object, required: [n], properties: { n: { type: integer, format: int64 } } },
                              },
                          },
                      }
  calls:
    - call: e(client)
      reply:
        {
          type: text/event-stream,
          chunks: ["event: ping\ndata: hi\n\n", "event: add\ndata: {\"n\":9007199254740993}\n\n"],
        }
      then: |
        const seen = [];
        for await (const item of api.unwrap(result)) {
          const event = api.unwrap(item);
          if (event.event === "add") is<bigint>(event.data.n);
          seen.push(event.data);
        }
        same(seen, ["hi", { n: 9007199254740993n }]);

- name: an event that also travels as JSON keeps its string there
  openapi: 3.2.0
  schemas:
    Point: &point { type: object, required: [x], properties: { x: { type: integer } } }
    Moved:
      {
        type: object,
        required: [event, data],
        properties:
          {
            event: { type: string },
            data:
              {
                type: string,
                contentMediaType: application/json,
                contentSchema: { $ref: "#/components/schemas/Point" },
              },
          },
      }
    Said: { type: object, required: [event, data], properties: { event: { type: string }, data: { type: string } } }
    Change:
      oneOf: [{ $ref: "#/components/schemas/Moved" }, { $ref: "#/components/schemas/Said" }]
      discriminator:
        { propertyName: event, mapping: { moved: "#/components/schemas/Moved", said: "#/components/schemas/Said" } }
  paths:
    /live:
      {
        get:
          {
            operationId: live,
            responses:
              {
                "200":
                  {
                    description: d,
                    content: { text/event-stream: { itemSchema: &change { $ref: "#/components/schemas/Change" } } },
                  },
              },
          },
      }
    /last:
      {
        get:
          {
            operationId: last,
            responses: { "200": { description: d, content: { application/json: { schema: *change } } } },
          },
      }
  calls:
    - {
        call: last(client),
        reply: { json: { event: moved, data: '{"x":1}' } },
        then: "is<string>(api.unwrap(result).data);",
      }
    - call: live(client)
      reply: { type: text/event-stream, body: "event: moved\ndata: {\"x\":1}\n\nevent: said\ndata: 2\n\n" }
      then: |
        const seen = [];
        for await (const item of api.unwrap(result)) {
          const event = api.unwrap(item);
          seen.push(event.event === "moved" ? event.data.x : event.data);
        }
        same(seen, [1, "2"]);

- name: a schema of the payload alone, and failures that only inherit the stream's media type
  openapi: "2.0"
  paths:
    /e:
      {
        get:
          {
            operationId: e,
            produces: [text/event-stream],
            responses:
              &responses {
                "200": { description: d, schema: *point },
                "404":
                  { description: d, schema: { type: object, required: [why], properties: { why: { type: string } } } },
              },
          },
      }
    /l: { get: { operationId: l, produces: [application/x-ndjson], responses: *responses } }
  calls:
    - call: e(client)
      reply: { type: text/event-stream, chunks: ["data: {\"x\":1}\n\n"], then: cut }
      then: |
        const seen = [];
        for await (const item of api.unwrap(result)) seen.push(item.success ? item.data.data.x : item.error.kind);
        same(seen, [1, "network"]);
    - call: e(client)
      reply: &missing { status: 404, json: { why: gone } }
      result: &failed { error: { kind: http, body: { why: gone } } }
      then: if (!result.success && result.error.kind === "http") is<string>(result.error.body.why);
    - { call: l(client), reply: *missing, result: *failed }
