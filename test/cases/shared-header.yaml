- name: a shared header comes from the client, the call, the arguments or a middleware
  flags: [--shared-header, x-tenant]
  paths:
    /a:
      {
        get:
          {
            operationId: a,
            parameters: [&tenant { name: X-Tenant, in: header, required: true, schema: { type: string } }],
            responses: &none { "204": { description: d } },
          },
      }
    /b:
      {
        get:
          {
            operationId: b,
            parameters: [*tenant, { name: X-Own, in: header, required: true, schema: { type: string } }],
            responses: *none,
          },
      }
    /c:
      {
        get:
          { operationId: c, parameters: [{ name: X-Tenant, in: header, schema: { type: string } }], responses: *none },
      }
  calls:
    - { call: a(client), client: 'headers: { "X-TENANT": "t1" }', sent: { headers: { x-tenant: t1 } } }
    - {
        call: 'a(client, { headers: { "X-Tenant": "t2" } })',
        client: 'headers: { "X-Tenant": "t1" }',
        sent: { headers: { x-tenant: t2 } },
      }
    - { call: 'a(client, {}, { headers: { "x-tenant": "t3" } })', sent: { headers: { x-tenant: t3 } } }
    - call: a(client)
      client: 'middleware: [(request, next) => { request.headers.set("X-Tenant", "t4"); return next(request); }]'
      sent: { headers: { x-tenant: t4 } }
    - {
        call: 'a(client, {}, { headers: { "x-tenant": null } })',
        client: 'headers: { "X-Tenant": "t1" }',
        requests: 0,
        result: { error: { kind: invalid-request } },
      }
    - { call: c(client), requests: 1 }
  code: |
    let attempts = 0;
    const client = api.createClient({ baseUrl: "http://127.0.0.1", retry: 3, fetch: () => new Response(null, { status: 204 }), middleware: [(request, next) => { attempts++; return next(request); }] });
    const result = await api.a(client);
    same([!result.success && result.error.message, attempts], ["GET /a: headers.X-Tenant is missing: set it in the headers of the client or of the call", 1]);
    // @ts-expect-error Other required headers stay required.
    await api.b(client);

- name: a shared header that no operation has is reported
  flags: [--shared-header, X-Tennant]
  paths:
    /a: { get: { operationId: a, parameters: [*tenant], responses: *none } }
  warnings: { unknown-shared-header: 1 }
  warns: ['Did you mean "X-Tenant"?']
