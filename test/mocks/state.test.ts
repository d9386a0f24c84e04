import { beforeAll, describe, expect, test } from "vitest";
import { inPath, inQuery, integer, list, loadMocks, object, operation, optional, ref, string } from "./spec-parts.js";

// No brand is declared, so every link comes from inference or from the routes.
const missing = { 404: object({ message: string(), code: integer() }) };
const [userId, postId] = [inPath("userId", integer()), inPath("postId", string({ format: "uuid" }))];
const draft = {
  title: string(),
  state: string({ enum: ["draft", "live"], default: "draft" }),
  tags: list(string()),
  note: string(),
};
const BLOG = {
  schemas: {
    User: optional(
      {
        id: integer({ readOnly: true }),
        login: string(),
        password: string({ writeOnly: true }),
        place: optional({ city: string(), zip: string() }),
      },
      { required: ["id", "login"], additionalProperties: true },
    ),
    UserSummary: object({ id: integer(), login: string() }),
    Post: optional(
      { id: string({ format: "uuid" }), userId: integer(), editor: ref("UserSummary"), ...draft },
      { required: ["id", "userId", "title", "editor"] },
    ),
    Folder: object({ id: integer(), parentId: { type: ["integer", "null"] } }),
    Note: object({ text: string() }),
  },
  paths: {
    "/users": {
      get: operation("listUsers", { 200: object({ data: list(ref("UserSummary")), total: integer() }) }),
      post: operation("createUser", { 201: object({ data: ref("User") }), 409: null }, { body: ref("User") }),
    },
    "/users/me": { get: operation("getMe", { 200: ref("User") }) },
    "/users/{userId}": {
      parameters: [userId],
      get: operation("getUser", { 200: object({ data: ref("User") }), ...missing }),
      patch: operation(
        "patchUser",
        { 200: ref("User") },
        { body: optional({ login: string(), place: optional({ city: string() }) }) },
      ),
      delete: operation("deleteUser", { 204: null }),
    },
    "/logins/{login}": {
      get: operation("getByLogin", { 200: ref("User"), ...missing }, { parameters: [inPath("login", string())] }),
    },
    "/users/{userId}/posts": {
      parameters: [userId],
      get: operation("listUserPosts", { 200: list(ref("Post")), ...missing }),
      post: operation(
        "createPost",
        { 201: ref("Post") },
        { body: optional({ ...draft, editorId: integer() }, { required: ["title"] }) },
      ),
    },
    "/posts": {
      get: operation("listPosts", { 200: list(ref("Post")) }, { parameters: [inQuery("state", draft.state)] }),
    },
    "/posts/{postId}": {
      parameters: [postId],
      get: operation("getPost", { 200: ref("Post") }),
      put: operation("putPost", { 200: ref("Post"), ...missing }, { body: optional(draft, { required: ["title"] }) }),
      patch: operation(
        "patchPost",
        { 204: null },
        { body: list(optional({ op: string(), path: string(), value: {} })), type: "application/json-patch+json" },
      ),
    },
    "/posts.delete": { post: operation("deletePost", { 204: null }, { body: object({ postId: postId.schema }) }) },
    "/posts/{postId}/publish": { post: operation("publishPost", { 200: ref("Post") }, { parameters: [postId] }) },
    "/posts/{postId}/fans": { get: operation("listFans", { 200: list(ref("UserSummary")) }, { parameters: [postId] }) },
    "/posts/{postId}/fans/{userId}": { delete: operation("dropFan", { 204: null }, { parameters: [postId, userId] }) },
    "/folders": { get: operation("listFolders", { 200: list(ref("Folder")) }) },
    "/folders/{id}": { get: operation("getFolder", { 200: ref("Folder") }, { parameters: [inPath("id", integer())] }) },
    "/notes": {
      get: operation("listNotes", { 200: list(ref("Note")) }),
      post: operation("addNote", { 204: null }, { body: ref("Note") }),
    },
    "/settings": {
      get: operation("getSettings", { 200: object({ theme: string(), size: integer() }) }),
      patch: operation("patchSettings", { 204: null }, { body: optional({ theme: string() }) }),
    },
  },
};

let start = () => ({});
beforeAll(async () => {
  const blog = await loadMocks(BLOG);
  expect(await blog.project.compile()).toEqual([]);
  ({ start } = blog);
});
const user = (id) => ({ path: { userId: id } });
const post = (id) => ({ path: { postId: id } });

describe("reading", () => {
  test("what a list holds can be fetched, by its ID or by another key", async () => {
    const { call } = start();
    const { data, total } = await call("listUsers");
    expect([data.length, total, new Set(data.map(({ login }) => login)).size]).toEqual([5, 5, 5]);
    for (const summary of data) {
      expect((await call("getUser", user(summary.id))).data).toMatchObject(summary);
      expect(await call("getByLogin", { path: { login: summary.login } })).toMatchObject(summary);
    }
    expect(await call("getMe")).toMatchObject(data[0]);
  });

  test("foreign keys and embedded entities resolve, and parents form a tree", async () => {
    const { call } = start();
    for (const it of await call("listPosts")) {
      expect(await call("listUserPosts", user(it.userId))).toEqual([it]);
      expect((await call("getUser", user(it.editor.id))).data).toMatchObject(it.editor);
      expect(await call("publishPost", post(it.id))).toEqual(it);
    }
    expect((await call("listFolders")).map(({ parentId }) => parentId)).toEqual([null, 1, 1, 2, 2]);
  });

  test("a query parameter with a property's name filters", async () => {
    const { call } = start();
    const live = (await call("listPosts")).filter(({ state }) => state === "live");
    expect(live.length).toBeGreaterThan(0);
    expect(await call("listPosts", { query: { state: "live" } })).toEqual(live);
  });

  test("an unknown ID is the declared 404, for a parent too, and a success where none is declared", async () => {
    const { attempt, status, call } = start();
    const body = { message: "There is no User with the id 99.", code: 404 };
    expect((await attempt("getUser", user(99))).error).toMatchObject({ kind: "http", status: 404, body });
    expect(await status("listUserPosts", user(99))).toBe(404);
    expect(await call("getFolder", { path: { id: 99 } })).toMatchObject({ id: 99 });
    expect(await call("listFolders")).toHaveLength(5);
  });

  test("the data follows the seed, and not the order of the calls", async () => {
    const [first, second] = [start({ seed: 3 }), start({ seed: 3 })];
    await second.call("listUsers");
    await second.call("getSettings");
    expect(await second.call("listPosts")).toEqual(await first.call("listPosts"));
    expect(await start({ seed: 4 }).call("listPosts")).not.toEqual(await first.call("listPosts"));
  });
});

describe("writing", () => {
  test("what is created has what was sent, its defaults, its parent, and no more", async () => {
    const { call, status } = start();
    const { data: made } = await call("createUser", { body: { login: "ada", password: "x", place: { city: "Oslo" } } });
    expect(made).toEqual({ id: 6, login: "ada", place: { city: "Oslo" } });
    expect(await status("createUser", { body: { login: "ada" } })).toBe(409);
    const added = await call("createPost", { ...user(6), body: { title: "Hi", editorId: 6 } });
    expect(added).toEqual({
      id: expect.any(String),
      userId: 6,
      editor: { id: 6, login: "ada" },
      title: "Hi",
      state: "draft",
    });
    expect([await call("getPost", post(added.id)), await call("listUserPosts", user(6))]).toEqual([added, [added]]);
    await call("addNote", { body: { text: "no ID" } });
    expect((await call("listNotes")).at(-1)).toEqual({ text: "no ID" });
  });

  test("PATCH merges, PUT replaces, and both show wherever the entity does", async () => {
    const { call } = start();
    const [first] = await call("listPosts");
    const { data: before } = await call("getUser", user(first.editor.id));
    const patched = await call("patchUser", { ...user(before.id), body: { login: "new", place: { city: "Lima" } } });
    expect(patched).toEqual({ ...before, login: "new", place: { ...before.place, city: "Lima" } });
    expect(await call("getByLogin", { path: { login: "new" } })).toEqual(patched);
    await call("putPost", { ...post(first.id), body: { title: "Only", tags: ["a", "c"] } });
    await call("patchPost", { ...post(first.id), body: [{ op: "add", path: "/tags/1", value: "b" }] });
    const editor = { id: before.id, login: "new" };
    const kept = { id: first.id, userId: first.userId, editor };
    expect(await call("getPost", post(first.id))).toEqual({
      ...kept,
      title: "Only",
      tags: ["a", "b", "c"],
      state: "draft",
    });
    const settings = await call("getSettings");
    await call("patchSettings", { body: { theme: "dark" } });
    expect(await call("getSettings")).toEqual({ ...settings, theme: "dark" });
  });

  test("what is deleted is gone, and its ID is not used again", async () => {
    const { call, status } = start();
    const [first] = await call("listPosts");
    await call("deletePost", { body: { postId: first.id } });
    expect([await status("getPost", post(first.id)), (await call("listPosts")).length]).toEqual([404, 4]);
    await call("deleteUser", user(5));
    expect([await status("getUser", user(5)), await status("deleteUser", user(5))]).toEqual([404, 404]);
    expect((await call("createUser", { body: { login: "ada" } })).data.id).toBe(6);
  });

  test("deleting from another's list takes the entity off that list alone", async () => {
    const { call, status } = start();
    const [first, second] = await call("listPosts");
    await call("dropFan", { path: { postId: first.id, userId: 2 } });
    expect((await call("listFans", post(first.id))).map(({ id }) => id)).toEqual([1, 3, 4, 5]);
    expect([(await call("listFans", post(second.id))).length, await status("getUser", user(2))]).toEqual([5, 200]);
  });
});

describe("a test", () => {
  test("puts in its own entities, to which the others then refer", async () => {
    const { call, mock } = start({ entities: { User: [{ id: 70, login: "ada" }] }, count: 2 });
    expect((await call("listPosts")).map(({ userId, editor }) => [userId, editor.login])).toEqual([
      [70, "ada"],
      [70, "ada"],
    ]);
    const added = mock.put("Post", { title: "Mine" });
    expect(await call("getPost", post(added.id))).toEqual(added);
    mock.put("User", { id: 70, login: "eve" });
    expect(mock.all("User").map(({ login }) => login)).toEqual(["eve"]);
    expect(() => mock.put("User", { id: 70, login: 5 })).toThrow("cannot store this User: login: expected a string");
    expect(mock.all("User").map(({ login }) => login)).toEqual(["eve"]);
  });

  test("has handlers that may be async, answer with any Response, or fall through", async () => {
    const getUser = async ({ path }) =>
      path.userId === 1 ? { status: 404, body: { message: "", code: 1 } } : undefined;
    const { status, mock } = start({ handlers: { getUser } });
    mock.use({ getUser: ({ path }) => (path.userId === 3 ? new Response(null, { status: 503 }) : undefined) });
    expect(await Promise.all([1, 2, 3].map((id) => status("getUser", user(id))))).toEqual([404, 200, 503]);
    expect(() => mock.use({ getUsr: getUser })).toThrow("no such operation");
  });

  test("sees the calls, and resets them with the data and the added handlers", async () => {
    const { call, status, mock } = start();
    const other = start();
    mock.use({ listUsers: () => new Response(null, { status: 500 }) });
    await call("deleteUser", user(1));
    expect(mock.calls).toMatchObject([{ operation: "deleteUser", args: user(1), status: 204 }]);
    expect([await other.status("getUser", user(1)), other.mock.calls.length]).toEqual([200, 1]);
    mock.reset();
    expect([mock.calls.length, await status("getUser", user(1)), await status("listUsers")]).toEqual([0, 200, 200]);
  });

  test("adds a delay, which a timeout cuts short before anything changes", async () => {
    const { attempt, mock } = start({ delay: (name) => (name === "deleteUser" ? 60_000 : 0) });
    expect((await attempt("deleteUser", user(1), { timeout: 5 })).error.kind).toBe("timeout");
    expect(mock.all("User")).toHaveLength(5);
  });

  test("gets a 404 for a path that only ends like a route", async () => {
    const { mock } = start();
    const paths = ["/proxy/v2/users/1", "/teams/9/users/1", "/posts/x/users/1"];
    const responses = await Promise.all(paths.map((path) => mock.fetch(`http://127.0.0.1${path}`)));
    expect(responses.map(({ status }) => status)).toEqual([200, 404, 404]);
  });
});
