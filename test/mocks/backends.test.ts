// The habits of common backends.
import { beforeAll, describe, expect, test } from "vitest";
import { inPath, inQuery, integer, list, loadMocks, object, operation, optional, ref, string } from "./spec-parts.js";

const flag = { type: "boolean" };
const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });
const missing = { 404: object({ message: string() }) };
const get = (name, responses, ...parameters) => ({ get: operation(name, responses, { parameters }) });
const numbers = (...names) => names.map((name) => inQuery(name, integer()));
const [teamId, heroId] = [inPath("team_id", integer()), inPath("hero_id", integer())];
const [heroes, link] = [list(ref("Hero")), orNull(string({ format: "uri" }))];
const identifier = (type) => ({ type: string({ enum: [type] }), id: string() });
const pageId = string({ format: "uuid", "x-brand": "PageId" });
const snowflake = string({ pattern: "^(0|[1-9][0-9]*)$", "x-brand": "ChannelId" });

const SPEC = {
  schemas: {
    Team: object({ id: integer(), name: string(), heroes, rivals: list(ref("Hero")) }),
    Hero: object({
      id: integer(),
      team_id: integer(),
      slug: string(),
      order: integer(),
      motto: orNull(string()),
      powers: list(string()),
      level: integer({ default: 1 }),
      deleted_at: orNull(string({ format: "date-time" })),
    }),
    Article: object({
      ...identifier("articles"),
      attributes: object({ title: string() }),
      relationships: object({ author: object({ data: object(identifier("people")) }) }),
    }),
    Person: object({ ...identifier("people"), attributes: object({ name: string() }) }),
    Page: optional({ id: pageId, parentPageId: orNull(pageId), title: string() }, { required: ["id", "title"] }),
    Text: object({ id: snowflake, kind: string({ enum: ["text", "news"] }), name: string() }),
    Thread: object({ id: snowflake, kind: string({ enum: ["thread"] }), name: string() }),
    Shelf: object({ id: { type: ["string", "null"], pattern: "^[a-z]{2,8}$" }, theme: string() }),
  },
  paths: {
    "/teams": { post: operation("createTeam", { 201: ref("Team") }, { body: object({ name: string() }) }) },
    "/teams/{team_id}": get("getTeam", { 200: ref("Team") }, teamId),
    "/teams/{team_id}/heroes/{hero_id}": get("getTeamHero", { 200: ref("Hero"), ...missing }, teamId, heroId),
    "/heroes": {
      ...get("listHeroes", { 200: heroes }, inQuery("order", string())),
      post: operation(
        "createHero",
        { 201: ref("Hero") },
        { body: optional({ team_id: integer(), slug: string(), motto: string(), powers: list(string()) }) },
      ),
    },
    "/heroes/{hero_id}": {
      ...get("getHero", { 200: ref("Hero") }, heroId),
      patch: operation("patchHero", { 204: null }, { parameters: [heroId], body: optional({ slug: string() }) }),
      delete: operation("deleteHero", { 204: null }, { parameters: [heroId] }),
    },
    "/profiles/{slug}": get("getBySlug", { 200: ref("Hero") }, inPath("slug", string())),
    "/rails": get(
      "rails",
      { 200: object({ heroes, meta: object({ next_page: orNull(integer()), prev_page: orNull(integer()) }) }) },
      ...numbers("page", "per_page"),
    ),
    "/spring": get(
      "spring",
      { 200: object({ content: heroes, number: integer(), numberOfElements: integer(), first: flag, empty: flag }) },
      inQuery("pageable", optional({ page: integer({ minimum: 0 }), size: integer() })),
    ),
    "/nest": get(
      "nest",
      { 200: object({ items: heroes, itemCount: integer(), totalItems: integer(), hasPreviousPage: flag }) },
      ...numbers("page", "take"),
    ),
    "/articles": get(
      "listArticles",
      {
        200: object({
          data: list(ref("Article")),
          links: object({ self: link, first: link, last: link, prev: link, next: link }),
        }),
      },
      ...numbers("page", "size"),
      inQuery("filter[title]", string()),
    ),
    "/people/{id}": get("getPerson", { 200: object({ data: ref("Person") }), ...missing }, inPath("id", string())),
    "/pages.list": {
      post: operation("pagesList", { 200: list(ref("Page")) }, { body: optional({ parentPageId: pageId }) }),
    },
    "/pages.create": {
      post: operation(
        "pagesCreate",
        { 200: ref("Page") },
        { body: optional({ parentPageId: pageId, title: string() }) },
      ),
    },
    "/channels": { post: operation("createChannel", { 201: ref("Text") }, { body: object({ name: string() }) }) },
    "/channels/{id}": get("getChannel", { 200: { oneOf: [ref("Text"), ref("Thread")] } }, inPath("id", snowflake)),
    "/shelves": {
      post: operation(
        "createShelf",
        { 200: ref("Shelf") },
        { body: object({ theme: string() }), parameters: [inQuery("shelfId", string())] },
      ),
    },
    "/shelves/{id}": get("getShelf", { 200: ref("Shelf"), ...missing }, inPath("id", string())),
  },
};

let loaded = {};
beforeAll(async () => {
  loaded = await loadMocks(SPEC);
});
const ids = (entities) => entities.map(({ id }) => id);

test("the mocks compile, although an ID may be null", async () => {
  expect(await loaded.project.compile()).toEqual([]);
});

describe("a new entity", () => {
  test("has defaults, empty lists and nulls in place of made-up data", async () => {
    const { call } = loaded.start();
    expect(await call("createHero", { body: {} })).toMatchObject({ motto: null, powers: [], level: 1 });
    expect(await call("createTeam", { body: { name: "A" } })).toEqual({ id: 6, name: "A", heroes: [], rivals: [] });
  });

  test("is stored by a route with a verb, although the request names another of its kind", async () => {
    const { call } = loaded.start();
    const parent = await call("pagesCreate", { body: { title: "Parent" } });
    const child = await call("pagesCreate", { body: { title: "Child", parentPageId: parent.id } });
    expect(await call("pagesList", { body: {} })).toHaveLength(7);
    expect(await call("pagesList", { body: { parentPageId: parent.id } })).toEqual([child]);
  });

  test("is the variant that its creation shows, and never has the ID 0", async () => {
    const { call } = loaded.start({ count: 0 });
    for (const name of "abcdefgh") {
      const made = await call("createChannel", { body: { name } });
      expect(made.id).not.toBe("0");
      expect(await call("getChannel", { path: { id: made.id } })).toEqual(made);
    }
  });

  test("takes its ID from the query", async () => {
    const { call } = loaded.start();
    await call("createShelf", { query: { shelfId: "poems" }, body: { theme: "Verse" } });
    expect(await call("getShelf", { path: { id: "poems" } })).toEqual({ id: "poems", theme: "Verse" });
  });
});

describe("relations", () => {
  test("a parent lists the children that point to it, unless it was given others", async () => {
    const { call, mock } = loaded.start();
    const members = async () => ids((await call("getTeam", { path: { team_id: 2 } })).heroes);
    expect(await members()).toEqual([2]);
    await call("createHero", { body: { team_id: 2 } });
    expect(await members()).toEqual([2, 6]);
    await call("deleteHero", { path: { hero_id: 2 } });
    expect(await members()).toEqual([6]);
    mock.put("Team", { id: 2, heroes: [{ id: 4 }] });
    expect(await members()).toEqual([4]);
  });

  test("a child is not found under another parent", async () => {
    const { status } = loaded.start();
    const under = (team) => status("getTeamHero", { path: { team_id: team, hero_id: 2 } });
    expect([await under(2), await under(3)]).toEqual([200, 404]);
  });

  test("a slug that was changed leads nowhere", async () => {
    const { call, status } = loaded.start();
    const { slug } = await call("getHero", { path: { hero_id: 1 } });
    await call("patchHero", { path: { hero_id: 1 }, body: { slug: "new" } });
    expect(await status("getBySlug", { path: { slug } })).toBe(404);
    expect(await call("getBySlug", { path: { slug: "new" } })).toMatchObject({ id: 1 });
  });

  test("JSON:API's relationships resolve, and its attributes filter", async () => {
    const { call, status } = loaded.start();
    const { data } = await call("listArticles");
    for (const { relationships } of data)
      expect(await status("getPerson", { path: { id: relationships.author.data.id } })).toBe(200);
    const found = await call("listArticles", { query: { "filter[title]": data[1].attributes.title } });
    expect(found.data).toEqual([data[1]]);
  });
});

describe("a list", () => {
  test("holds nothing that is marked as deleted, and is not filtered by its sort order", async () => {
    const all = await loaded.start().call("listHeroes", { query: { order: "desc" } });
    expect(all.map((it) => it.deleted_at)).toEqual([null, null, null, null, null]);
  });

  test("is filtered by the tag of a union, unless the argument has a value that no variant has", async () => {
    const variant = (kind) => object({ id: integer(), kind: { const: kind } });
    const byKind = (name, ...values) => get(name, { 200: list(ref("Pet")) }, inQuery("kind", string({ enum: values })));
    const { start } = await loadMocks({
      schemas: { Dog: variant("dog"), Cat: variant("cat"), Pet: { oneOf: [ref("Dog"), ref("Cat")] } },
      paths: { "/pets": byKind("listPets", "dog", "cat"), "/v2/pets": byKind("listAny", "dog", "cat", "all") },
    });
    const { call } = start({ count: 12 });
    const kinds = async (name, kind) => new Set((await call(name, { query: { kind } })).map((it) => it.kind));
    expect(await kinds("listPets", "cat")).toEqual(new Set(["cat"]));
    expect(await kinds("listPets", "dog")).toEqual(new Set(["dog"]));
    expect(await kinds("listAny", "all")).toEqual(new Set(["cat", "dog"]));
  });

  test("gives any page by its number, and describes it truly", async () => {
    const { call } = loaded.start();
    const rails = await call("rails", { query: { page: 2, per_page: 2 } });
    expect([ids(rails.heroes), rails.meta]).toEqual([[3, 4], { next_page: 3, prev_page: 1 }]);
    const { content, ...spring } = await call("spring", { query: { pageable: { page: 2, size: 2 } } });
    expect([ids(content), spring]).toEqual([[5], { number: 2, numberOfElements: 1, first: false, empty: false }]);
    const nest = await call("nest", { query: { page: 2, take: 2 } });
    expect(nest).toMatchObject({ itemCount: 2, totalItems: 5, hasPreviousPage: true });
  });

  test("links to its other pages", async () => {
    const { links } = await loaded.start({ count: 9 }).call("listArticles", { query: { page: 3, size: 2 } });
    const at = (page) => `http://127.0.0.1/base/articles?page=${page}&size=2`;
    expect(links).toEqual({ self: at(3), first: at(1), last: at(5), prev: at(2), next: at(4) });
  });
});

test("an ID suits every parameter that it is passed to, and fixed text wins a route", async () => {
  const hex = string({ pattern: "^[0-9a-f]{24}$" });
  const { start } = await loadMocks({
    schemas: {
      Gif: object({ id: string({ examples: ["YsTs5lt"] }) }),
      Group: object({ id: string(), name: string() }),
    },
    paths: {
      "/gifs": { get: operation("listGifs", { 200: list(ref("Gif")) }) },
      "/gifs/{gifId}": {
        get: operation("getGif", { 200: ref("Gif"), 404: null }, { parameters: [inPath("gifId", integer())] }),
      },
      "/groups": { get: operation("listGroups", { 200: list(ref("Group")) }) },
      "/groups/{groupId}/ping": {
        post: operation("ping", { 204: null, 404: null }, { parameters: [inPath("groupId", hex)] }),
      },
      "/groups/{groupId}": {
        get: operation("getGroup", { 200: ref("Group") }, { parameters: [inPath("groupId", string())] }),
      },
      "/{a}.{format}": {
        get: operation("aFile", { 204: null }, { parameters: [inPath("a", integer()), inPath("format", string())] }),
      },
      "/docs/{page}{extension}": {
        get: operation(
          "page",
          { 204: null },
          { parameters: [inPath("page", string()), inPath("extension", string({ enum: [".json"] }))] },
        ),
      },
      "/vaults": { get: operation("listVaults", { 200: list(object({ id: hex })) }) },
      "/vaults/{vaultId}": {
        get: operation(
          "getVault",
          { 200: object({ id: hex }) },
          { parameters: [inPath("vaultId", string({ format: "uuid" }))] },
        ),
      },
      "/tags.{format}": { get: operation("tags", { 204: null }, { parameters: [inPath("format", string())] }) },
    },
  });
  const { call, status } = start();
  const [[gif], [group]] = [await call("listGifs"), await call("listGroups")];
  expect(await call("getGif", { path: { gifId: Number(gif.id) } })).toEqual(gif);
  expect(await status("ping", { path: { groupId: group.id } })).toBe(204);
  expect(await status("page", { path: { page: "intro", extension: ".json" } })).toBe(204);
  expect((await call("listVaults"))[0].id).toMatch(/^[0-9a-f]{24}$/);
  expect(await status("tags", { path: { format: "json" } })).toBe(204);
});
