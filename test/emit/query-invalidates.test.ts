import { QueryClient } from "@tanstack/query-core";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject } from "../support/index.js";
import { petstore } from "./query-petstore.js";

type Api = Record<string, (...args: unknown[]) => never>;
const pet = (petId: number) => ({ path: { petId } });

describe.each([true, false])("with brands: %s", (hasBrands) => {
  const project = createProject({
    "spec.json": petstore(hasBrands),
    "all.ts": 'export * from "./api/index.js";\nexport * from "./api/query.js";\n',
  });
  let api: Api;
  const call = (name: string, ...args: unknown[]) => (api[name] as Api[string])(...args);

  beforeAll(async () => {
    await project.generate({ flags: ["--emit", "query", "--as-query", "op:searchPets"] });
    api = await project.load<Api>("all.ts");
  });

  /** The names of the queries that a mutation makes stale. */
  function staleAfter(mutation: string, args?: object): string[] {
    const client = call("createClient", { baseUrl: "http://127.0.0.1/v1" });
    const keyOf = (name: string, given?: object) => (call(name, client, given) as { queryKey: unknown[] }).queryKey;
    const keys = {
      list: keyOf("listPetsOptions"),
      infinite: keyOf("listPetsInfiniteOptions"),
      pet1: keyOf("getPetOptions", pet(1)),
      pet2: keyOf("getPetOptions", pet(2)),
      pet12: keyOf("getPetOptions", pet(12)),
      photos1: keyOf("listPhotosOptions", pet(1)),
      photos2: keyOf("listPhotosOptions", pet(2)),
      archived1: keyOf("getArchivedOptions", pet(1)),
      archived2: keyOf("getArchivedOptions", pet(2)),
      owner: keyOf("getOwnerOptions", { path: { ownerId: 2 } }),
      cards: keyOf("listCardsOptions"),
      weight1: keyOf("getWeightOptions", { query: { pet: 1 } }),
      weight2: keyOf("getWeightOptions", { query: { pet: 2 } }),
      search: keyOf("searchPetsOptions", { body: { text: "a" } }),
      news: keyOf("listNewsOptions"),
      otherBaseUrl: call("listPetsKey", call("createClient", { baseUrl: "http://127.0.0.1/v2" })),
      otherApi: ["Other", ...keyOf("listPetsOptions").slice(1)],
      handWritten: ["Test"],
    };
    const cache = new QueryClient();
    for (const key of Object.values(keys)) cache.setQueryData(key, "data");
    cache.invalidateQueries(call(`${mutation}Invalidates`, client, args));
    return Object.entries(keys).flatMap(([name, key]) => (cache.getQueryState(key)?.isInvalidated ? [name] : []));
  }

  const byBrand = (...names: string[]) => (hasBrands ? names : []);

  test.each(["updatePet", "deletePet", "adoptPet"])("%s reaches its pet and what holds pets", (mutation) => {
    const stale = [
      "list",
      "infinite",
      "pet1",
      "photos1",
      "archived1",
      "owner",
      ...byBrand("cards", "weight1"),
      "search",
    ];
    expect(staleAfter(mutation, pet(1))).toEqual(stale);
  });

  test("creating reaches only what holds pets", () => {
    expect(staleAfter("createPet", { body: { name: "a" } })).toEqual([
      "list",
      "infinite",
      "owner",
      ...byBrand("cards"),
      "search",
    ]);
  });

  test("an ID in the body tells pets apart", () => {
    const stale = staleAfter("replacePet", { body: { id: 1, name: "a" } });
    expect(stale.filter((name) => /^(?:list|pet|photos)/.test(name))).toEqual(["list", "pet1", "photos1"]);
  });

  test("what is not known is refetched", () => {
    expect(staleAfter("updatePet")).toEqual(expect.arrayContaining(["pet1", "pet2", "archived2"]));
    expect(staleAfter("logOut")).toHaveLength(15);
  });

  test("a bundle holds only the tables that it needs", async () => {
    project.write({ "one.js": 'export { listNewsOptions } from "./api/query.js";' });
    expect(await project.bundle("one.js")).not.toContain("/pets");
  });
});
