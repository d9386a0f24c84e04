// `diff --project` and `casts` on Vue, Svelte and Astro files. A line that has to break ends in `//!`.
import { expect, test } from "vitest";
import { createProject, documentOf, type Files } from "../support/index.js";

const specWith = (name: string) =>
  documentOf({
    schemas: {
      PetId: { type: "integer", "x-brand": true },
      Pet: { type: "object", required: [name], properties: { [name]: { type: "string" } } },
    },
  });
const OPTIONS = { strict: true, module: "esnext", moduleResolution: "bundler", lib: ["es2022"], types: [] };
const DIFF = ["diff", "spec.json", "new.json", "--project", "."];
const IMPORT = 'import type { Pet, PetId } from "@/api/index.js";';

async function projectWith(files: Files) {
  const project = createProject({
    "spec.json": specWith("name"),
    "new.json": specWith("title"),
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions: { ...OPTIONS, paths: { "@/*": ["./src/*"] } }, include: ["src"] },
    ...files,
  });
  await project.generate({ out: "src/api" });
  return project;
}

const COMPONENTS = {
  "src/List.vue": `<template>
  <template v-if="a > b"><p>It's 🐕</p></template>
</template>
<!-- <script lang="coffee"> -->
<docs>Write <script lang="ts">1 as PetId</script></docs>
<script lang="ts">
${IMPORT}
export declare const first: Pet;
</script>
<script setup lang="ts" generic="T extends Pet & Record<string, unknown>, U extends Pet">
declare const item: U;
item.name; //!
first.name; //!
const id = 1 as PetId;
</script>`,
  "src/View.vue": `<script setup lang="tsx">\r
import { first } from "@/List.vue";\r
const view = <b>{first.name}</b>; //!\r
</script>`,
  "src/Card.svelte": `<svelte:head><script>other.name</script></svelte:head>
<script module lang="ts">
  ${IMPORT}
  export declare const shared: Pet;
</script>
<script lang="ts" generics="T extends Pet">
  export let pet: T;
  declare const store: { subscribe(run: (value: Pet) => void): () => void };
  $: copy = [pet, 2 as PetId] as const;
  $: label = copy[0].name; //!
  $store.name; //!
</script>
{@html "<script>3 as PetId</script>"}`,
  "src/Card.svelte.ts": `import { shared } from "./Card.svelte";
shared.name; //!`,
  "src/Layout.astro": `---
${IMPORT}
interface Props { pet?: Pet }
const rule = \`
---
\`;
const { pet } = Astro.props;
if (!pet) return Astro.redirect("/");
if (rule) return Astro.redirect(pet.name); //!
---
<script is:inline>pet.name</script>
<script src="./none.js" />
<script>
  ${IMPORT}
  declare const pet: { inner: Pet };
  pet.inner.name; //!
</script>
<p>é</p><script>${IMPORT} 4 as PetId</script>`,
};

function placesOf(pattern: RegExp, mark: string): string[] {
  return Object.entries(COMPONENTS)
    .flatMap(([file, text]) =>
      text.split("\n").flatMap((line, at) => {
        const column = line.lastIndexOf(mark || (pattern.exec(line)?.[0] ?? "")) + 1;
        return pattern.test(line) ? `${file}:${at + 1}:${column}` : [];
      }),
    )
    .sort();
}

test("diff finds the broken lines of components, at their true places", async () => {
  const project = await projectWith(COMPONENTS);
  const { changes, otherLines } = JSON.parse((await project.cli([...DIFF, "--format", "json"])).stdout);
  const { lines } = changes.find((it: { subject: string }) => it.subject === "Pet.name");
  const places = lines.map((it: Record<string, string>) => `${it["file"]}:${it["line"]}:${it["column"]}`);
  expect(places.sort()).toEqual(placesOf(/\/\/!/, "name"));
  expect(otherLines).toEqual([]);
});

test("casts finds the forged brands of components, each once", async () => {
  const { stdout, stderr } = await (await projectWith(COMPONENTS)).cli(["casts", "--project", "."]);
  expect(stdout.match(/^\S+(?=: forges)/gm)).toEqual(placesOf(/(?<!>)\d as PetId/, ""));
  expect(stderr).toBe("");
});

test("every format says what was not read", async () => {
  const project = await projectWith({
    "src/Fine.vue": `<script setup lang="ts">${IMPORT}</script><template>{{ pet.name }}</template>`,
    "src/Plain.svelte": "<script>let pet;</script>",
    "src/Coffee.vue": '<script lang="coffee">pet.name</script>',
    "src/post.mdx": "{pet.name}",
    "src/alias.ts": 'import { pet } from "~/pet";',
    "scripts/seed.ts": "",
    "brandwright.config.mjs": 'export default { spec: "other.json", output: "other" };',
    "dist/bundle.js": "",
  });
  const unread = [
    { reason: "template", files: ["src/Fine.vue"] },
    { reason: "language", files: ["src/Coffee.vue", "src/post.mdx"] },
    { reason: "excluded", files: ["scripts/seed.ts"] },
    { reason: "unchecked", files: ["src/Plain.svelte"] },
    { reason: "import", files: ["src/alias.ts"] },
  ];
  expect(JSON.parse((await project.cli([...DIFF, "--format", "json"])).stdout).unread).toEqual(unread);
  for (const format of ["text", "markdown"]) {
    const { stdout } = await project.cli([...DIFF, "--format", format]);
    expect(stdout).toContain("No line that was read stops compiling, but some code was not read.");
    for (const file of unread.flatMap(({ files }) => files)) expect(stdout).toContain(file);
  }
  const casts = await project.cli(["casts", "--project", "."]);
  expect(casts.code).toBe(0);
  expect(casts.stdout).toMatch(/^Not read\n.*Fine\.vue.*seed\.ts.*No forged brands in what was read of 4 files/s);
});

test("the all-clear is plain only when everything was read", async () => {
  const project = await projectWith({ "src/main.ts": IMPORT });
  expect((await project.cli(DIFF)).stdout).toMatch(/No line of the project stops compiling\.\n$/);
  expect((await project.cli(["casts", "--project", "."])).stdout).toBe("No forged brands in 1 file.\n");
});
