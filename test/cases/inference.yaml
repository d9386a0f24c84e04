- name: one shared parameter and one shared Id schema serve two entities
  flags: [--infer-brands]
  schemas:
    Id: { type: string, format: uuid }
    User: { type: object, required: [id], properties: { id: { $ref: "#/components/schemas/Id" } } }
    Team:
      {
        type: object,
        required: [id, memberUserIds, ownerUserIds],
        properties:
          {
            id: { $ref: "#/components/schemas/Id" },
            memberUserIds: { type: array, items: { type: string } },
            ownerUserIds: { type: array, items: { $ref: "#/components/schemas/Id" } },
          },
      }
  components:
    parameters: { id: { name: id, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } } }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ $ref: "#/components/parameters/id" }],
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /teams/{id}:
      {
        parameters: [{ $ref: "#/components/parameters/id" }],
        get:
          {
            operationId: getTeam,
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Team" } } } },
              },
          },
      }
  code: |
    same(api.UserId.is("no uuid"), true);
    same(api.User.is({ id: "no uuid" }), false);
    void ((client: api.Client, user: api.User, team: api.Team) => {
      is<api.UserId[]>([user.id, ...team.ownerUserIds]);
      void api.getUser(client, { path: { id: user.id } });
      void api.getTeam(client, { path: { id: team.id } });
      // @ts-expect-error
      void api.getTeam(client, { path: { id: user.id } });
    });

- name: an ID from a shared base is branded for each entity, and the base stays plain
  flags: [--infer-brands]
  schemas:
    Resource: { type: object, required: [id], properties: { id: { type: string } } }
    User:
      { allOf: [{ $ref: "#/components/schemas/Resource" }, { type: object, properties: { age: { type: integer } } }] }
    Admin:
      { allOf: [{ $ref: "#/components/schemas/User" }, { type: object, properties: { level: { type: integer } } }] }
    Team:
      { allOf: [{ $ref: "#/components/schemas/Resource" }, { type: object, properties: { size: { type: integer } } }] }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: &id [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: *id,
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/Team" } } } },
              },
          },
      }
  code: |
    is<api.Resource>({ id: "plain" });
    void ((client: api.Client, admin: api.Admin, team: api.Team) => {
      void api.getUser(client, { path: { id: admin.id } });
      void api.getTeam(client, { path: { id: team.id } });
      // @ts-expect-error
      void api.getUser(client, { path: { id: team.id } });
    });

- name: nullable keys, numbers that may be text, request views and query filters
  flags: [--infer-brands]
  schemas:
    UserDto:
      {
        type: object,
        required: [id],
        properties: { id: &number { type: [integer, string], format: int32, pattern: "^-?(?:0|[1-9]\\d*)$" } },
      }
    UserCreate: { type: object, properties: { id: { type: integer } } }
    Post:
      type: object
      required: [parentUserId]
      properties:
        parentUserId: { anyOf: [{ type: integer }, { type: "null" }] }
        external_user_id: { type: integer }
        user_id: { type: string }
        created_by_user_id: { type: integer, x-brand: false }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: *number }],
            responses:
              {
                "200":
                  {
                    description: d,
                    content: { application/json: { schema: { $ref: "#/components/schemas/UserDto" } } },
                  },
              },
          },
      }
    /posts:
      {
        get:
          {
            operationId: listPosts,
            parameters: [{ name: user_id, in: query, schema: { type: integer } }],
            responses: { "204": { description: d } },
          },
      }
  code: |
    is<api.Post>({ parentUserId: null, external_user_id: 1, user_id: "another type", created_by_user_id: 1 });
    void ((client: api.Client, user: api.UserDto, draft: api.UserCreate, post: api.Post) => {
      is<(api.UserId | null | undefined)[]>([user.id, draft.id, post.parentUserId]);
      void api.getUser(client, { path: { id: user.id } });
      // @ts-expect-error
      void api.getUser(client, { path: { id: 1 } });
      // @ts-expect-error
      void api.listPosts(client, { query: { user_id: 1 } });
    });

- name: collections with one name stay apart, and a path that selects by number stays plain
  flags: [--infer-brands]
  schemas:
    issue: { type: object, required: [id, number], properties: { id: { type: integer }, number: { type: integer } } }
    issue-comment: { type: object, required: [id], properties: { id: { type: integer } } }
    review-comment: { type: object, required: [id], properties: { id: { type: integer } } }
  paths:
    /issues/{issue_number}:
      {
        get:
          {
            operationId: getIssue,
            parameters: [{ name: issue_number, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/issue" } } } },
              },
          },
      }
    /issues/comments/{id}:
      {
        get:
          {
            operationId: issueComment,
            parameters: &comment [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: d,
                    content: { application/json: { schema: { $ref: "#/components/schemas/issue-comment" } } },
                  },
              },
          },
      }
    /pulls/comments/{id}:
      {
        get:
          {
            operationId: pullComment,
            parameters: *comment,
            responses:
              {
                "200":
                  {
                    description: d,
                    content: { application/json: { schema: { $ref: "#/components/schemas/review-comment" } } },
                  },
              },
          },
      }
  code: |
    void ((client: api.Client, issue: api.Issue, a: api.IssueComment, b: api.ReviewComment) => {
      is<[api.IssueCommentId, api.ReviewCommentId]>([a.id, b.id]);
      void api.getIssue(client, { path: { issue_number: issue.number } });
      void api.pullComment(client, { path: { id: b.id } });
      // @ts-expect-error
      void api.pullComment(client, { path: { id: a.id } });
    });

- name: a parameter stays plain when its collection hands out a plain ID
  flags: [--infer-brands]
  schemas:
    Created: { type: object, required: [id], properties: { id: { type: string } } }
    User: { type: object, required: [id], properties: { id: { type: string } } }
  paths:
    /users:
      {
        post:
          {
            operationId: addUser,
            responses:
              &created {
                "201":
                  {
                    description: d,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Created" } } },
                  },
              },
          },
      }
    /teams: { post: { operationId: addTeam, responses: *created } }
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: &key [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: d, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /teams/{id}: { delete: { operationId: dropTeam, parameters: *key, responses: { "204": { description: d } } } }
  code: |
    void ((client: api.Client, created: api.Created) => api.getUser(client, { path: { id: created.id } }));

- name: a declared brand wins, and is lent only where its checks stay as they are
  flags: [--infer-brands]
  schemas:
    User: { type: object, required: [id], properties: { id: { type: integer, minimum: 1, x-brand: Uid } } }
    Post:
      {
        type: object,
        required: [user_id, owner_user_id],
        properties: { user_id: { type: integer, minimum: 1 }, owner_user_id: { type: integer } },
      }
  code: |
    same([api.Uid.is(0), "UserId" in api], [false, false]);
    is<api.Post["owner_user_id"]>(0);
    void ((post: api.Post) => is<api.Uid>(post.user_id));

- name: a plain schema with the brand's name becomes the brand, and any other keeps its name
  flags: [--infer-brands]
  schemas:
    UserId: { type: string, minLength: 2 }
    TeamId: { type: object, properties: { value: { type: string } } }
    User:
      {
        type: object,
        required: [id, team_id],
        properties: { id: { $ref: "#/components/schemas/UserId" }, team_id: { type: string } },
      }
    Team: { type: object, required: [id, user_id], properties: { id: { type: string }, user_id: { type: string } } }
  invalid: { User: [{ id: 1, team_id: t }] }
  code: |
    same(api.User.is({ id: "x", team_id: "t" }), false);
    is<api.TeamId>({ value: "" });
    is<api.Team>({ id: api.TeamIdentifier("t"), user_id: api.UserId("ann") });
    same(api.UserId.is("u"), false);
    void ((user: api.User) => is<api.Team["user_id"]>(user.id));

- name: x-brand beside a reference to a parameter brands that use alone
  components:
    parameters: { id: { name: id, in: path, required: true, schema: { type: integer } } }
  paths:
    /a/{id}:
      {
        get:
          {
            operationId: a,
            parameters: [{ $ref: "#/components/parameters/id", x-brand: AId }],
            responses: { "204": { description: d } },
          },
      }
    /b/{id}:
      {
        get:
          {
            operationId: b,
            parameters: [{ $ref: "#/components/parameters/id" }],
            responses: { "204": { description: d } },
          },
      }
  code: |
    void ((client: api.Client) => {
      void api.a(client, { path: { id: api.AId(1) } });
      void api.b(client, { path: { id: 1 } });
      // @ts-expect-error
      void api.a(client, { path: { id: 1 } });
    });
