import { expect, test } from "vitest";
import { createProject } from "../support/index.js";
import { petstore } from "./query-petstore.js";

/** Each adapter is the project's only TanStack package, as under pnpm. */
function program(adapter: string, read: string): string {
  return `import { type InfiniteData, type QueryClient, skipToken, useInfiniteQuery, useMutation, useQuery } from "${adapter}";
  import type { Client, ErrorOf, GetPetResult, ListPetsResult, Pet, PetId } from "./api/index.js";
  import * as q from "./api/query.js";
  type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare const client: Client, petId: PetId, maybe: PetId | undefined, cache: QueryClient, pet: Pet;
  export const options = q.getPetOptions(client, { path: { petId } });
  export const skipped = q.getPetOptions(client, maybe ? { path: { petId: maybe } } : skipToken);
  export const pages = q.listPetsInfiniteOptions(client);
  export const [key, pagesKey] = [q.getPetKey(client, { path: { petId } }), pages.queryKey];
  export const filter = q.updatePetInvalidates(client);
  const [one, optional, many] = [useQuery(options), useQuery(skipped), useInfiniteQuery(pages)];
  useInfiniteQuery(q.listPetsInfiniteOptions(client, maybe ? {} : skipToken));
  useMutation({
    ...q.updatePetMutation(client),
    onSuccess: (_, args) => cache.invalidateQueries(q.updatePetInvalidates(client, args)),
  });
  useMutation({ ...q.logOutMutation(client), onSuccess: (_, args) => cache.removeQueries(q.logOutInvalidates(client, args)) });
  const [cached, cachedPages] = [cache.getQueryData(key), cache.getQueryData(pagesKey)];
  cachedPages satisfies InfiniteData<{ items: Pet[] }> | undefined;
  cache.setQueryData(options.queryKey, (old) => old && { ...old, name: "a" });
  cache.setQueryData<Pet>(key, pet);
  cache.invalidateQueries({ queryKey: q.getPetKey(client) });
  cache.invalidateQueries({ queryKey: [...key, "en"] });
  // @ts-expect-error not a pet
  cache.setQueryData(key, "garbage");
  // @ts-expect-error a page is not the pages
  cache.setQueryData(pagesKey, { items: [], next_cursor: null });
  // @ts-expect-error no such parameter
  q.getPetOptions(client, { path: { petId, other: 1 } });
  // @ts-expect-error no brand
  q.getPetOptions(client, maybe ? { path: { petId: 1 } } : skipToken);
  const items = many.data${read}?.pages.flatMap((page) => page.items);
  const all: true[] = [] as [
    Equal<typeof cached, Pet | undefined>,
    Equal<typeof one.data${read}, Pet | undefined>,
    Equal<typeof optional.data${read}, Pet | undefined>,
    Equal<typeof optional.error${read}, q.QueryError<ErrorOf<GetPetResult>> | null>,
    Equal<typeof many.error${read}, q.QueryError<ErrorOf<ListPetsResult>> | null>,
    Equal<typeof items, Pet[] | undefined>,
    Equal<ReturnType<typeof q.getPetOptions>, typeof options>,
    Equal<Parameters<typeof q.getPetOptions>[1]["path"]["petId"], PetId>,
  ][number][];
  void all;`;
}

const SUSPENSE = `import { skipToken, useSuspenseInfiniteQuery, useSuspenseQuery } from "@tanstack/react-query";
import type { Client } from "./api/index.js";
import * as q from "./api/query.js";
declare const client: Client;
useSuspenseQuery(q.listPetsOptions(client)).data.items;
useSuspenseQuery(q.listPetsOptions(client, JSON.parse("{}"))).data.items;
useSuspenseInfiniteQuery(q.listPetsInfiniteOptions(client, { query: {} })).data.pages;
// @ts-expect-error suspense cannot be skipped
useSuspenseQuery(q.listPetsOptions(client, skipToken));`;

const COMPUTED = `import { skipToken, useQuery } from "@tanstack/vue-query";
import { computed, type Ref } from "vue";
import type { Client, PetId } from "./api/index.js";
import * as q from "./api/query.js";
declare const client: Client, id: Ref<PetId | undefined>;
const options = computed(() => q.getPetOptions(client, id.value ? { path: { petId: id.value } } : skipToken));
useQuery(options).data.value?.name.length;`;

const compilerOptions = { declaration: true };

test.each([
  ["@tanstack/react-query", "", SUSPENSE],
  ["@tanstack/vue-query", ".value", COMPUTED],
])("%s infers data and errors from options and keys", async (adapter, read, more) => {
  const project = createProject({ "spec.json": petstore(true), "types.ts": program(adapter, read), "more.ts": more });
  project.link(adapter, "vue");
  await project.generate({ flags: ["--emit", "query"] });
  expect(await project.compile({ compilerOptions })).toEqual([]);
  expect(await project.compile({ typescript: "5.9", compilerOptions })).toEqual([]);
});

test("without TanStack a key is still no `any`, and the declarations compile", async () => {
  const project = createProject({
    "spec.json": petstore(true),
    "types.ts": `import { createClient } from "./api/index.js";
    import { listPetsKey } from "./api/query.js";
    export const key = listPetsKey(createClient({ baseUrl: "/" }));
    // @ts-expect-error a list
    export const text: string = key;`,
  });
  await project.generate({ flags: ["--emit", "query"] });
  expect(await project.compile({ compilerOptions })).toEqual([]);
  const emitting = { ...compilerOptions, noEmit: false, emitDeclarationOnly: true, outDir: "types" };
  expect(await project.compile({ typescript: "5.4", compilerOptions: emitting })).toEqual([]);
  expect(await project.compile({ include: ["types"], compilerOptions: { skipLibCheck: false } })).toEqual([]);
});
