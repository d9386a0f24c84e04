# Which things are one entity, and which schemas become brands.
- name: x-brand on a key that inference missed joins the entity's brand of that name
  flags: [--infer-brands]
  schemas:
    Author: { type: object, required: [id], properties: { id: { type: integer } } }
    Book: { type: object, required: [writer], properties: { writer: { type: integer, x-brand: AuthorId } } }
  paths:
    /authors/{id}/:
      {
        get:
          {
            operationId: getAuthor,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Author" } } },
                  },
              },
          },
      }
    /tags/{id}/:
      {
        get:
          {
            operationId: getTag,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      {
                        application/json:
                          {
                            schema: { title: Tag, type: object, required: [id], properties: { id: { type: integer } } },
                          },
                      },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, book: api.Book, author: api.Author) => {
      is<api.AuthorId>(author.id);
      void api.getAuthor(client, { path: { id: book.writer } });
    });

- name: a collection of users under another name does not get a rival brand
  flags: [--infer-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Friend:
      {
        type: object,
        required: [id, name, email, since],
        properties: { id: { type: string }, name: { type: string }, email: { type: string }, since: { type: string } },
      }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /friends:
      {
        get:
          {
            operationId: listFriends,
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Friend" } } } },
                  },
              },
          },
      }
    /friends/{id}:
      {
        post:
          {
            operationId: addFriend,
            summary: Make this user a friend,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Friend" } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, user: api.User, friend: api.Friend) => {
      void client;
      void api.addFriend(client, { path: { id: user.id } });
      void (user.id === friend.id);
    });

- name: a qualified key is not taken for a small view that nothing selects
  flags: [--infer-brands]
  schemas:
    Room: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    PreviewRoom: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    Preview:
      {
        type: object,
        required: [rooms],
        properties: { rooms: { type: array, items: { $ref: "#/components/schemas/PreviewRoom" } } },
      }
    House:
      {
        type: object,
        required: [id, preview_room_id],
        properties: { id: { type: string }, preview_room_id: { type: string } },
      }
  paths:
    /rooms/{room_id}:
      {
        get:
          {
            operationId: getRoom,
            parameters: [{ name: room_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Room" } } } },
              },
          },
      }
    /houses/{house_id}:
      {
        get:
          {
            operationId: getHouse,
            parameters: [{ name: house_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/House" } } },
                  },
              },
          },
      }
    /houses/{house_id}/preview:
      {
        get:
          {
            operationId: getPreview,
            parameters: [{ name: house_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Preview" } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, house: api.House, room: api.Room) => {
      void client;
      void (house.preview_room_id === room.id);
    });

- name: a schema called UserId that holds login names is not the brand of UUIDs
  flags: [--infer-brands]
  schemas:
    UserId: { type: string, pattern: "^[a-z]+$", maxLength: 20 }
    User: { type: object, required: [id], properties: { id: { type: string, format: uuid } } }
    Login: { type: object, required: [username], properties: { username: { $ref: "#/components/schemas/UserId" } } }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string, format: uuid } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /login:
      {
        post:
          {
            operationId: login,
            requestBody:
              { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Login" } } } },
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, typed: string) => {
      void client;
      void api.login(client, { body: { username: typed } });
    });

- name: the ID of an event's exception is not an event's ID
  flags: [--infer-brands]
  schemas:
    Event: { type: object, required: [id], properties: { id: { type: string } } }
    Skip: { type: object, required: [event_exception_id], properties: { event_exception_id: { type: string } } }
  paths:
    /events/{event_id}:
      {
        get:
          {
            operationId: getEvent,
            parameters: [{ name: event_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Event" } } },
                  },
              },
          },
      }
    /events/{event_id}/{event_exception_id}/guests:
      {
        get:
          {
            operationId: listGuests,
            parameters:
              [
                { name: event_id, in: path, required: true, schema: { type: string } },
                { name: event_exception_id, in: path, required: true, schema: { type: string } },
              ],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { type: array, items: { type: string } } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, event: api.Event, exception: string) => {
      void client;
      void api.listGuests(client, { path: { event_id: event.id, event_exception_id: exception } });
    });

- name: an inferred brand leaves a named schema's own checks alone
  flags: [--infer-brands]
  schemas:
    UserId: { type: string, pattern: "^[a-z]+$" }
    User: { type: object, required: [id], properties: { id: { type: string, format: uuid } } }
    Login: { type: object, required: [username], properties: { username: { $ref: "#/components/schemas/UserId" } } }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string, format: uuid } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
  code: |
    same(api.UserId.is("NOT A NAME"), false);

- name: a membership that points at its user keeps a brand of its own
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email, login],
        properties: { id: { type: string }, name: { type: string }, email: { type: string }, login: { type: string } },
      }
    Member:
      {
        type: object,
        required: [id, name, email, login, user_id],
        properties:
          {
            id: { type: string },
            name: { type: string },
            email: { type: string },
            login: { type: string },
            user_id: { type: string },
          },
      }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /members/{id}:
      {
        get:
          {
            operationId: getMember,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Member" } } },
                  },
              },
          },
      }
  code: |
    // @ts-expect-error
    void ((it: api.Member) => is<api.User["id"]>(it.id));
    void ((it: api.Member) => is<api.User["id"]>(it.user_id));

- name: a collaborator whose ID has another format is no user
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string, format: uuid }, name: { type: string }, email: { type: string } },
      }
    Collaborator:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string, format: email }, name: { type: string }, email: { type: string } },
      }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /collaborators/{id}:
      {
        get:
          {
            operationId: getCollaborator,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Collaborator" } } },
                  },
              },
          },
      }
  code: |
    // @ts-expect-error
    void ((it: api.Collaborator) => is<api.User["id"]>(it.id));

- name: an account with a login is a user for soft brands
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email, login],
        properties: { id: { type: string }, name: { type: string }, email: { type: string }, login: { type: string } },
      }
    Account:
      {
        type: object,
        required: [id, login, plan],
        properties: { id: { type: string }, login: { type: string }, plan: { type: string } },
      }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /accounts/{id}:
      {
        get:
          {
            operationId: getAccount,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Account" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.User) => is<api.Account["id"]>(it.id));

- name: hard brands are not joined in doubt
  flags: [--infer-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email, login],
        properties: { id: { type: string }, name: { type: string }, email: { type: string }, login: { type: string } },
      }
    Account:
      {
        type: object,
        required: [id, login, plan],
        properties: { id: { type: string }, login: { type: string }, plan: { type: string } },
      }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /accounts/{id}:
      {
        get:
          {
            operationId: getAccount,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Account" } } },
                  },
              },
          },
      }
  code: |
    // @ts-expect-error
    void ((it: api.User) => is<api.Account["id"]>(it.id));

- name: an entity that is described by another's ID shares its brand
  flags: [--infer-brands]
  schemas:
    Track: { type: object, required: [id, title], properties: { id: { type: string }, title: { type: string } } }
    Analysis:
      {
        type: object,
        required: [id, tempo],
        properties: { id: { type: string, description: The ID of the track. }, tempo: { type: string } },
      }
  paths:
    /tracks/{id}:
      {
        get:
          {
            operationId: getTrack,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Track" } } },
                  },
              },
          },
      }
    /analyses/{id}:
      {
        get:
          {
            operationId: getAnalysis,
            parameters:
              [{ name: id, in: path, required: true, description: The ID of the track., schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Analysis" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.Analysis) => is<api.Track["id"]>(it.id));
    void ((it: api.Analysis) => is<api.TrackId>(it.id));

- name: a route that accepts another entity's ID shares its brand
  flags: [--infer-brands]
  schemas:
    Track:
      {
        type: object,
        required: [id, title, album],
        properties: { id: { type: string }, title: { type: string }, album: { type: string } },
      }
    Favorite:
      {
        type: object,
        required: [id, title, album, since],
        properties: { id: { type: string }, title: { type: string }, album: { type: string }, since: { type: string } },
      }
  paths:
    /tracks/{id}:
      {
        get:
          {
            operationId: getTrack,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Track" } } },
                  },
              },
          },
      }
    /favorites/{id}:
      {
        put:
          {
            operationId: putFavorite,
            summary: Save this track,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Favorite" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.Track) => is<api.Favorite["id"]>(it.id));

- name: one thing that the paths and the schemas call by different nouns has one brand
  flags: [--soft-brands]
  schemas:
    Workspace:
      {
        type: object,
        required: [id, name, seats, plan],
        properties: { id: { type: string }, name: { type: string }, seats: { type: string }, plan: { type: string } },
      }
    Organization:
      {
        type: object,
        required: [id, name, seats, plan],
        properties: { id: { type: string }, name: { type: string }, seats: { type: string }, plan: { type: string } },
      }
    Invoice:
      {
        type: object,
        required: [id, organization_id],
        properties: { id: { type: string }, organization_id: { type: string } },
      }
  paths:
    /workspaces/{id}:
      {
        get:
          {
            operationId: getWorkspace,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Workspace" } } },
                  },
              },
          },
      }
    /invoices/{id}:
      {
        get:
          {
            operationId: getInvoice,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Invoice" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.Invoice) => is<api.Workspace["id"]>(it.organization_id));
    // @ts-expect-error
    void ((it: api.Invoice) => is<api.Invoice["id"]>(it.organization_id));

- name: a thread that extends a channel is one, while files and folders stay apart
  flags: [--soft-brands]
  schemas:
    Channel:
      {
        type: object,
        required: [id, topic, position, flags, bitrate],
        properties:
          {
            id: { type: string },
            topic: { type: string },
            position: { type: string },
            flags: { type: string },
            bitrate: { type: string },
          },
      }
    Thread:
      {
        type: object,
        required: [id, topic, position, flags, bitrate, archived],
        properties:
          {
            id: { type: string },
            topic: { type: string },
            position: { type: string },
            flags: { type: string },
            bitrate: { type: string },
            archived: { type: string },
          },
      }
    File:
      {
        type: object,
        required: [id, etag, size, trashed, shared, sha],
        properties:
          {
            id: { type: string },
            etag: { type: string },
            size: { type: string },
            trashed: { type: string },
            shared: { type: string },
            sha: { type: string },
          },
      }
    Folder:
      {
        type: object,
        required: [id, etag, size, trashed, shared, items],
        properties:
          {
            id: { type: string },
            etag: { type: string },
            size: { type: string },
            trashed: { type: string },
            shared: { type: string },
            items: { type: string },
          },
      }
  paths:
    /channels/{id}:
      {
        get:
          {
            operationId: getChannel,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Channel" } } },
                  },
              },
          },
      }
    /threads/{id}:
      {
        get:
          {
            operationId: getThread,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Thread" } } },
                  },
              },
          },
      }
    /files/{id}:
      {
        get:
          {
            operationId: getFile,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/File" } } } },
              },
          },
      }
    /folders/{id}:
      {
        get:
          {
            operationId: getFolder,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Folder" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.Thread) => is<api.Channel["id"]>(it.id));
    // @ts-expect-error
    void ((it: api.File) => is<api.Folder["id"]>(it.id));

- name: a comment that may be of two kinds stays plain and leaves them apart
  flags: [--soft-brands]
  schemas:
    Comment: { type: object, required: [id, body], properties: { id: { type: string }, body: { type: string } } }
    IssueComment:
      {
        type: object,
        required: [id, body, pinned],
        properties: { id: { type: string }, body: { type: string }, pinned: { type: string } },
      }
    ReviewComment:
      {
        type: object,
        required: [id, body, line],
        properties: { id: { type: string }, body: { type: string }, line: { type: string } },
      }
    Reaction:
      { type: object, required: [id, comment_id], properties: { id: { type: string }, comment_id: { type: string } } }
  paths:
    /issue-comments/{id}:
      {
        get:
          {
            operationId: getIssueComment,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/IssueComment" } } },
                  },
              },
          },
      }
    /review-comments/{id}:
      {
        get:
          {
            operationId: getReviewComment,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/ReviewComment" } } },
                  },
              },
          },
      }
  code: |
    void ((it: api.Reaction) => is<api.IssueComment["id"]>(it.comment_id));
    void ((it: api.Reaction) => is<api.ReviewComment["id"]>(it.comment_id));
    // @ts-expect-error
    void ((it: api.IssueComment) => is<api.ReviewComment["id"]>(it.id));

- name: two entities whose IDs have one prefix share a brand
  flags: [--soft-brands]
  schemas:
    Customer:
      {
        type: object,
        required: [id, name],
        properties: { id: { type: string, pattern: "^cus_" }, name: { type: string } },
      }
    Payer:
      {
        type: object,
        required: [id, iban],
        properties: { id: { type: string, example: cus_8f3k2 }, iban: { type: string } },
      }
    Order:
      {
        type: object,
        required: [id, total],
        properties: { id: { type: string, example: ord_71bc0 }, total: { type: string } },
      }
  paths:
    /customers/{id}:
      {
        get:
          {
            operationId: getCustomer,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Customer" } } },
                  },
              },
          },
      }
    /payers/{id}:
      {
        get:
          {
            operationId: getPayer,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Payer" } } },
                  },
              },
          },
      }
    /orders/{id}:
      {
        get:
          {
            operationId: getOrder,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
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
    void ((it: api.Payer) => is<api.Customer["id"]>(it.id));
    // @ts-expect-error
    void ((it: api.Order) => is<api.Customer["id"]>(it.id));

- name: a schema that becomes a brand keeps its checks, and a key without them gains none
  flags: [--soft-brands]
  schemas:
    UserId: { type: string, pattern: "^[a-z]+$" }
    User:
      {
        type: object,
        required: [id, name],
        properties: { id: { $ref: "#/components/schemas/UserId" }, name: { type: string } },
      }
    Note: { type: object, required: [id, user_id], properties: { id: { type: string }, user_id: { type: string } } }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
  code: |
    same(api.UserId.is("NOT A NAME"), false);
    is<api.User>({ id: api.UserId("ann"), name: "Ann" });
    same(api.Note.is({ id: "1", user_id: "" }), true);
    void ((note: api.Note) => is<api.User["id"]>(note.user_id));
