# The places that soft brands reach, and those that they leave plain.
- name: a soft brand takes a plain value and refuses another brand
  flags: [--soft-brands]
  schemas:
    User: { type: object, required: [id], properties: { id: { type: integer } } }
    Order: { type: object, required: [id], properties: { id: { type: integer } } }
    Sku: { type: string, pattern: "^S", x-brand: true }
  paths:
    /users/{id}:
      {
        get:
          {
            operationId: getUser,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/User" } } } },
              },
          },
      }
    /orders/{id}:
      {
        get:
          {
            operationId: getOrder,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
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
    is<api.User>({ id: 7 });
    is<api.UserId>(api.UserId(7));
    // @ts-expect-error
    is<api.Sku>("a declared brand stays hard");
    void ((client: ReturnType<typeof api.createClient>, order: api.Order, plain: number) => {
      void api.getUser(client, { path: { id: plain } });
      // @ts-expect-error
      void api.getUser(client, { path: { id: order.id } });
    });

- name: a key that qualifies the entity's noun reaches its path
  flags: [--soft-brands]
  schemas:
    Photo: { type: object, required: [id], properties: { id: { type: string } } }
    Album:
      {
        type: object,
        required: [id, coverPhotoId, thumbnailPhotoId, output_photo_id],
        properties:
          {
            id: { type: string },
            coverPhotoId: { type: string },
            thumbnailPhotoId: { type: string },
            output_photo_id: { type: string },
          },
      }
  paths:
    /photos/{id}:
      {
        get:
          {
            operationId: getPhoto,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Photo" } } },
                  },
              },
          },
      }
    /albums/{id}:
      {
        get:
          {
            operationId: getAlbum,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Album" } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, album: api.Album) => {
      void api.getPhoto(client, { path: { id: album.coverPhotoId } });
      void api.getPhoto(client, { path: { id: album.thumbnailPhotoId } });
      void api.getPhoto(client, { path: { id: album.output_photo_id } });
      // @ts-expect-error
      void api.getAlbum(client, { path: { id: album.coverPhotoId } });
    });

- name: a key that names a role reaches the user's path
  flags: [--soft-brands]
  schemas:
    User: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    Note:
      {
        type: object,
        required: [id, ownerId, createdById],
        properties: { id: { type: string }, ownerId: { type: string }, createdById: { type: string } },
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
    /notes/{id}:
      {
        get:
          {
            operationId: getNote,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, note: api.Note) => {
      void api.getUser(client, { path: { id: note.ownerId } });
      void api.getUser(client, { path: { id: note.createdById } });
      // @ts-expect-error
      void api.getNote(client, { path: { id: note.ownerId } });
    });

- name: a key that ends in _uuid reaches its path
  flags: [--soft-brands]
  schemas:
    Network: { type: object, required: [id], properties: { id: { type: string } } }
    Server:
      {
        type: object,
        required: [id, network_uuid],
        properties: { id: { type: string }, network_uuid: { type: string } },
      }
  paths:
    /networks/{network_id}:
      {
        get:
          {
            operationId: getNetwork,
            parameters: [{ name: network_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Network" } } },
                  },
              },
          },
      }
    /servers/{server_id}:
      {
        get:
          {
            operationId: getServer,
            parameters: [{ name: server_id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Server" } } },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, server: api.Server) => {
      void api.getNetwork(client, { path: { network_id: server.network_uuid } });
      // @ts-expect-error
      void api.getServer(client, { path: { server_id: server.network_uuid } });
    });

- name: an integer named exactly as an entity with integer IDs is its foreign key
  flags: [--soft-brands]
  schemas:
    Author: { type: object, required: [id], properties: { id: { type: integer, readOnly: true } } }
    Book:
      {
        type: object,
        required: [author, tags],
        properties: { author: { type: integer }, tags: { type: array, items: { type: integer } } },
      }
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
    void ((client: ReturnType<typeof api.createClient>, book: api.Book, tag: api.TagId) => {
      void api.getAuthor(client, { path: { id: book.author } });
      for (const id of book.tags) void api.getTag(client, { path: { id } });
      // @ts-expect-error
      is<api.Book["author"]>(tag);
    });

- name: the ids of a bulk body on a collection refuse another entity's ID
  flags: [--soft-brands]
  schemas:
    User: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    Photo: { type: object, required: [id], properties: { id: { type: string } } }
    PhotoBulkDelete: { type: object, required: [ids], properties: { ids: { type: array, items: { type: string } } } }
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
    /photos/{id}:
      {
        get:
          {
            operationId: getPhoto,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { application/json: { schema: { $ref: "#/components/schemas/Photo" } } },
                  },
              },
          },
      }
    /photos:
      {
        delete:
          {
            operationId: deletePhotos,
            requestBody:
              {
                required: true,
                content: { application/json: { schema: { $ref: "#/components/schemas/PhotoBulkDelete" } } },
              },
            responses: { "204": { description: ok } },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, user: api.User, photo: api.Photo) => {
      void api.deletePhotos(client, { body: { ids: [photo.id] } });
      // @ts-expect-error
      void api.deletePhotos(client, { body: { ids: [user.id] } });
    });

- name: the id in the body of an RPC-style call refuses another entity's ID
  flags: [--soft-brands]
  schemas:
    User: { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } }
    Page: { type: object, required: [id, userId], properties: { id: { type: string }, userId: { type: string } } }
    Remark: { type: object, required: [pageId], properties: { pageId: { type: string } } }
  paths:
    /pages.info:
      {
        post:
          {
            operationId: pagesInfo,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/json:
                      { schema: { type: object, required: [id], properties: { id: { type: string } } } },
                  },
              },
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      {
                        application/json:
                          {
                            schema:
                              {
                                type: object,
                                required: [data],
                                properties: { data: { $ref: "#/components/schemas/Page" } },
                              },
                          },
                      },
                  },
              },
          },
      }
    /users.info:
      {
        post:
          {
            operationId: usersInfo,
            requestBody:
              {
                required: true,
                content:
                  {
                    application/json:
                      { schema: { type: object, required: [id], properties: { id: { type: string } } } },
                  },
              },
            responses:
              {
                "200":
                  {
                    description: ok,
                    content:
                      {
                        application/json:
                          {
                            schema:
                              {
                                type: object,
                                required: [data],
                                properties: { data: { $ref: "#/components/schemas/User" } },
                              },
                          },
                      },
                  },
              },
          },
      }
  code: |
    void ((client: ReturnType<typeof api.createClient>, user: api.User, page: api.Page) => {
      void api.pagesInfo(client, { body: { id: page.id } });
      // @ts-expect-error
      void api.pagesInfo(client, { body: { id: user.id } });
    });

- name: a key that may hold the IDs of several entities stays plain
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
    Note:
      {
        type: object,
        required: [id, owner_id, owner_type, parent_id, parent_type, assignee_id, author_id],
        properties:
          {
            id: { type: string },
            owner_id: { type: string },
            owner_type: { type: string },
            parent_id: { type: string },
            parent_type: { type: string },
            assignee_id: { type: string, description: "The user or team that works on it." },
            author_id: { type: string },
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
    /notes/{id}:
      {
        get:
          {
            operationId: getNote,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Note" } } },
                  },
              },
          },
      }
  code: |
    void ((team: api.TeamId) => {
      is<api.Note["owner_id"]>(team);
      is<api.Note["parent_id"]>(team);
      is<api.Note["assignee_id"]>(team);
      // @ts-expect-error
      is<api.Note["author_id"]>(team);
    });

- name: a parent is of its holder's kind, unless the API has folders
  flags: [--soft-brands]
  schemas:
    Folder:
      { type: object, required: [id, parent_id], properties: { id: { type: string }, parent_id: { type: string } } }
    File: { type: object, required: [id, parent_id], properties: { id: { type: string }, parent_id: { type: string } } }
  paths:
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
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Folder" } } },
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/File" } } },
                  },
              },
          },
      }
  code: |
    void ((folder: api.FolderId, file: api.FileId) => {
      is<api.File["parent_id"]>(folder);
      is<api.Folder["parent_id"]>(folder);
      // @ts-expect-error
      is<api.Folder["parent_id"]>(file);
    });

- name: a written key belongs to the object that is read under its name
  flags: [--soft-brands]
  schemas:
    Group: { type: object, required: [id, name], properties: { id: { type: integer }, name: { type: string } } }
    TenantGroup:
      {
        type: object,
        required: [id, slug, depth],
        properties: { id: { type: integer }, slug: { type: string }, depth: { type: integer } },
      }
    Tenant:
      {
        type: object,
        required: [id, group],
        properties: { id: { type: integer }, group: { $ref: "#/components/schemas/TenantGroup" } },
      }
    WritableTenant:
      { type: object, required: [id, group], properties: { id: { type: integer }, group: { type: integer } } }
  paths:
    /groups/{id}:
      {
        get:
          {
            operationId: getGroup,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Group" } } },
                  },
              },
          },
      }
    /tenant-groups/{id}:
      {
        get:
          {
            operationId: getTenantGroup,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/TenantGroup" } } },
                  },
              },
          },
      }
    /tenants/{id}:
      {
        get:
          {
            operationId: getTenant,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Tenant" } } },
                  },
              },
          },
      }
  code: |
    void ((tenants: api.TenantGroupId, group: api.GroupId) => {
      is<api.WritableTenant["group"]>(tenants);
      // @ts-expect-error
      is<api.WritableTenant["group"]>(group);
    });

- name: a count, a name and another system's key are no foreign keys
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
    Comment: { type: object, required: [id, text], properties: { id: { type: integer }, text: { type: string } } }
    Post:
      {
        type: object,
        required: [id, comments, team, external_team_id],
        properties:
          {
            id: { type: integer },
            comments: { type: integer },
            team: { type: string },
            external_team_id: { type: string },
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
    /comments/{id}:
      {
        get:
          {
            operationId: getComment,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Comment" } } },
                  },
              },
          },
      }
    /posts/{id}:
      {
        get:
          {
            operationId: getPost,
            parameters: [{ name: id, in: path, required: true, schema: { type: integer } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Post" } } },
                  },
              },
          },
      }
  code: |
    void ((post: api.Post) => {
      is<api.PostId>(post.comments);
      is<api.UserId>(post.team);
      is<api.UserId>(post.external_team_id);
    });

- name: an entity may be keyed by gid, and a second identifier stays plain
  flags: [--soft-brands]
  schemas:
    Task: { type: object, required: [gid, title], properties: { gid: { type: string }, title: { type: string } } }
    Disk: { type: object, required: [id, uuid], properties: { id: { type: string }, uuid: { type: string } } }
    Job:
      {
        type: object,
        required: [task_gid, disk_uuid],
        properties: { task_gid: { type: string }, disk_uuid: { type: string } },
      }
  paths:
    /tasks/{task_gid}:
      {
        get:
          {
            operationId: getTask,
            parameters: [{ name: task_gid, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Task" } } },
                  },
              },
          },
      }
    /disks/{id}:
      {
        get:
          {
            operationId: getDisk,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Disk" } } },
                  },
              },
          },
      }
  code: |
    void ((job: api.Job, task: api.Task) => {
      is<api.TaskId>(job.task_gid);
      // @ts-expect-error
      is<api.DiskId>(job.task_gid);
      // @ts-expect-error
      is<api.DiskId>(task.gid);
      is<api.TaskId>(job.disk_uuid);
    });

- name: a parameter that takes an ID or a name refuses another entity's ID
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters:
              [
                {
                  name: id,
                  in: path,
                  required: true,
                  schema: { type: string },
                  description: "The ID or slug of the team.",
                },
              ],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
  code: |
    void ((team: api.Team, user: api.User) => {
      is<api.GetTeamArgs["path"]>({ id: team.id });
      is<api.GetTeamArgs["path"]>({ id: team.slug });
      // @ts-expect-error
      is<api.GetTeamArgs["path"]>({ id: user.id });
    });

- name: the current user, a summary and an object in a payload have their entity's brand
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team:
      {
        type: object,
        required: [id, slug, icon],
        properties: { id: { type: string }, slug: { type: string }, icon: { type: string } },
      }
    Profile: { type: object, required: [id, locale], properties: { id: { type: string }, locale: { type: string } } }
    InviteTeam:
      {
        type: object,
        required: [id, slug, icon],
        properties: { id: { type: string }, slug: { type: string }, icon: { type: string } },
      }
    Delivery:
      {
        type: object,
        required: [sender],
        properties:
          {
            sender:
              { type: object, required: [id, name], properties: { id: { type: string }, name: { type: string } } },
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
    /users/@me:
      {
        get:
          {
            operationId: getMe,
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Profile" } } },
                  },
              },
          },
      }
  code: |
    void ((me: api.Profile, team: api.InviteTeam, { sender }: api.Delivery) => {
      is<api.UserId[]>([me.id, sender.id]);
      is<api.TeamId>(team.id);
      // @ts-expect-error
      is<api.TeamId>(me.id);
      // @ts-expect-error
      is<api.TeamId>(sender.id);
      // @ts-expect-error
      is<api.UserId>(team.id);
    });

- name: a bulk body that two collections share stays plain
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
    Bulk: { type: object, required: [ids], properties: { ids: { type: array, items: { type: string } } } }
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
    /users:
      {
        delete:
          {
            operationId: deleteUsers,
            requestBody: { content: { "application/json": { schema: { $ref: "#/components/schemas/Bulk" } } } },
            responses: { "204": { description: ok } },
          },
      }
    /teams:
      {
        delete:
          {
            operationId: deleteTeams,
            requestBody: { content: { "application/json": { schema: { $ref: "#/components/schemas/Bulk" } } } },
            responses: { "204": { description: ok } },
          },
      }
  code: |
    void ((user: api.UserId, team: api.TeamId) => {
      is<api.Bulk>({ ids: [user, team] });
    });

- name: a likely place gets no hard brand
  flags: [--infer-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name, email],
        properties: { id: { type: string }, name: { type: string }, email: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
    Note: { type: object, required: [ownerId], properties: { ownerId: { type: string } } }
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
  code: |
    void ((typed: string) => {
      is<api.Note>({ ownerId: typed });
    });

- name: a brand that the spec declares as hard is not lent to a likely place
  flags: [--soft-brands]
  schemas:
    User:
      {
        type: object,
        required: [id, name],
        properties: { id: { type: string, "x-brand": UserId }, name: { type: string } },
      }
    Team: { type: object, required: [id, slug], properties: { id: { type: string }, slug: { type: string } } }
    Note: { type: object, required: [ownerId], properties: { ownerId: { type: string } } }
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
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } },
                  },
              },
          },
      }
    /teams/{id}:
      {
        get:
          {
            operationId: getTeam,
            parameters: [{ name: id, in: path, required: true, schema: { type: string } }],
            responses:
              {
                "200":
                  {
                    description: ok,
                    content: { "application/json": { schema: { $ref: "#/components/schemas/Team" } } },
                  },
              },
          },
      }
  code: |
    void ((typed: string) => {
      is<api.Note>({ ownerId: typed });
    });
