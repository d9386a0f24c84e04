// Each application runs in a process of its own, with a DOM, against a server on loopback.
import { expect, test } from "vitest";
import { createProject, runNode, startServer, succeeded } from "../support/index.js";
import { petstore } from "./query-petstore.js";

const MAIN = `import { Window } from "happy-dom";
const window = new Window();
Object.assign(globalThis, { window, document: window.document, Element: window.Element, SVGElement: window.SVGElement });
globalThis.navigator ??= window.navigator;
const root = document.body.appendChild(document.createElement("div"));
const { mount } = await import("./app.mjs");
mount(root);
for (const [text, button] of JSON.parse(process.argv[3])) {
  for (let tries = 0; root.textContent !== text; tries++) {
    if (tries > 1000) throw new Error("Expected " + text + ", but the page shows " + root.textContent);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  if (button) root.querySelector("#" + button).click();
}
process.exit(0);`;

const SHARED = `import { createClient, getPet, unwrap, updatePet } from "./api/index.js";
import * as q from "./api/query.js";
const client = createClient({ baseUrl: process.argv[2] });
const pet = (petId) => ({ path: { petId } });
const RENAME = { ...pet(1), body: { name: "z" } };
const view = (data, pets, actions) => h("p", null, [
  [data?.pages.flatMap((page) => page.items.map((it) => it.name)).join(""), ...pets.map((it) => it?.name)].join("|"),
  ...Object.entries(actions).map(([id, act]) => h("button", { id, key: id, onClick: () => act() })),
]);`;

const REACT = `import { QueryClient, QueryClientProvider, skipToken, useInfiniteQuery, useMutation, useQuery } from "@tanstack/react-query";
import { createElement as h, useState } from "react";
import { createRoot } from "react-dom/client";
const cache = new QueryClient();
function App() {
  const [chosen, choose] = useState();
  const list = useInfiniteQuery(q.listPetsInfiniteOptions(client));
  const first = useQuery(q.getPetOptions(client, pet(1)));
  const second = useQuery(q.getPetOptions(client, chosen ? pet(chosen) : skipToken));
  const { mutate } = useMutation({
    ...q.updatePetMutation(client),
    onSuccess: (_, args) => cache.invalidateQueries(q.updatePetInvalidates(client, args)),
  });
  return view(list.data, [first.data, second.data], { more: list.fetchNextPage, choose: () => choose(2), rename: () => mutate(RENAME) });
}
export const mount = (root) => createRoot(root).render(h(QueryClientProvider, { client: cache }, h(App)));`;

const VUE = `import { skipToken, useInfiniteQuery, useMutation, useQuery, useQueryClient, VueQueryPlugin } from "@tanstack/vue-query";
import { computed, createApp, h, ref } from "vue";
function setup() {
  const [chosen, cache] = [ref(), useQueryClient()];
  const list = useInfiniteQuery(q.listPetsInfiniteOptions(client));
  const first = useQuery(q.getPetOptions(client, pet(1)));
  const second = useQuery(computed(() => q.getPetOptions(client, chosen.value ? pet(chosen.value) : skipToken)));
  const { mutate } = useMutation({
    ...q.updatePetMutation(client),
    onSuccess: (_, args) => cache.invalidateQueries(q.updatePetInvalidates(client, args)),
  });
  const actions = { more: list.fetchNextPage, choose: () => (chosen.value = 2), rename: () => mutate(RENAME) };
  return () => view(list.data.value, [first.data.value, second.data.value], actions);
}
export const mount = (root) => createApp({ setup }).use(VueQueryPlugin).mount(root);`;

// The recipe of docs/query.md.
const SWR = `import { createElement as h, useState } from "react";
import { createRoot } from "react-dom/client";
import useSWR, { mutate } from "swr";
function usePet(petId) {
  const args = petId && { path: { petId } };
  return useSWR(args ? q.getPetKey(client, args) : null, args ? async () => unwrap(await getPet(client, args)) : null);
}
async function rename() {
  unwrap(await updatePet(client, RENAME));
  const { predicate } = q.updatePetInvalidates(client, RENAME);
  await mutate((queryKey) => Array.isArray(queryKey) && predicate({ queryKey }));
}
function App() {
  const [chosen, choose] = useState();
  return view(undefined, [usePet(1).data, usePet(chosen).data], { choose: () => choose(2), rename });
}
export const mount = (root) => createRoot(root).render(h(App));`;

const PAGED = [["a|a|", "more"], ["ab|a|", "choose"], ["ab|a|b", "rename"], ["zb|z|b"]];

test.each([
  ["React", REACT, PAGED],
  ["Vue", VUE, PAGED],
  ["SWR", SWR, [["|a|", "choose"], ["|a|b", "rename"], ["|z|b"]]],
])("%s waits for an ID, and refetches only what a mutation changed", async (_, app, steps) => {
  const pets = [
    { id: 1, name: "a" },
    { id: 2, name: "b" },
  ];
  const server = await startServer(({ method, url, body }) => {
    if (url === "/pets") return { json: { items: [pets[0]], next_cursor: "two" } };
    if (url === "/pets?cursor=two") return { json: { items: [pets[1]], next_cursor: null } };
    const pet = pets.find(({ id }) => url === `/pets/${id}`);
    return { json: Object.assign(pet ?? {}, method === "PATCH" ? JSON.parse(body) : {}) };
  });
  const project = createProject({ "spec.json": petstore(true), "main.mjs": MAIN, "app.js": `${SHARED}\n${app}` });
  project.link("happy-dom", "react", "react-dom", "vue", "swr", "@tanstack/react-query", "@tanstack/vue-query");
  await project.generate({ flags: ["--emit", "query"] });
  project.write({ "app.mjs": await project.bundle("app.js") });
  await succeeded(runNode(["main.mjs", server.url, JSON.stringify(steps)], { cwd: project.dir }));
  const details = server.requests.filter(({ method, url }) => method === "GET" && url.startsWith("/pets/"));
  expect(details.map(({ url }) => url)).toEqual(["/pets/1", "/pets/2", "/pets/1"]);
});
