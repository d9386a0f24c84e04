// Compiles every `ts` block of the docs, each as a module of its own, against a generated client.
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { startServer as startPetstore } from "../../examples/petstore/src/server.js";
import { createProject, type Project, repositoryPath, runNode, succeeded } from "../support/index.js";

interface Page {
  file: string;
  /** The client is generated into `api/`. The default is `test/specs/docs.yaml`. */
  spec?: string;
  flags?: readonly string[];
  /** Packages that the blocks import, besides the runtime. */
  packages?: readonly string[];
}

const PAGES: readonly Page[] = [
  { file: "README.md", spec: "examples/petstore/openapi.yaml", flags: ["--emit", "mocks"] },
  { file: "docs/brands.md" },
  { file: "docs/unions.md" },
  { file: "docs/client.md", flags: ["--int64", "bigint"] },
  { file: "docs/streams.md" },
  { file: "docs/hosts.md" },
  {
    file: "docs/forms.md",
    spec: "examples/petstore/openapi.yaml",
    packages: ["react-hook-form", "@hookform/resolvers"],
  },
  { file: "docs/query.md", flags: ["--emit", "query"], packages: ["@tanstack/query-core"] },
  { file: "docs/pages.md", spec: "examples/petstore/openapi.yaml", flags: ["--emit", "pages"] },
  { file: "docs/mocks.md", spec: "examples/petstore/openapi.yaml", flags: ["--emit", "mocks"] },
  { file: "docs/mock-api.md", spec: "examples/petstore/openapi.yaml", flags: ["--emit", "mocks"] },
  {
    file: "docs/mock-hosts.md",
    spec: "examples/petstore/openapi.yaml",
    flags: ["--emit", "mocks"],
    packages: ["msw", "vite", "vitest"],
  },
  { file: "docs/migrating.md", flags: ["--emit", "paths"], packages: ["openapi-fetch"] },
];

/** What a block may use without declaring it. */
const GIVEN = `
  declare const client: import("./api/index.js").Client;
  declare const petId: import("./api/index.js").PetId;
  declare const pet: import("./api/index.js").Pet;
  declare const size: "s" | "m";
  declare const value: unknown;
  declare const token: string;
  declare const file: File;
  declare function refreshToken(): Promise<string>;
`;

/** Each block is padded to its place in the page, so a diagnostic has the page's line number. */
function blocksOf(markdown: string): string[] {
  return [...markdown.matchAll(/^( *)```(?:ts|typescript)\b.*\r?\n([\s\S]*?)^\1```/gm)].map(
    ({ index, 2: code }) => "\n".repeat(markdown.slice(0, index).split("\n").length) + code,
  );
}

function exportsOf(project: Project): string[] {
  const source = ["index", "models", "operations"].map((name) => project.read(`api/${name}.ts`)).join("\n");
  const declared = source.match(/(?<=^export (?:const|function|interface|type) )\w+/gm) ?? [];
  const listed = source.match(/(?<=^export (?:type )?\{)[^}]*/gm) ?? [];
  return [...new Set([...declared, ...(listed.join().match(/\w+(?=\s*(?:,|$))/g) ?? [])])];
}

/** A block that shows imports has to show them all. Any other is given the client's exports. */
function asModule(block: string, names: readonly string[]): string {
  return /^import /m.test(block) ? block : `${block}\nimport { ${names.join(", ")} } from "./api/index.js";\n`;
}

async function compileBlocks(blocks: readonly string[], page: Omit<Page, "file">): Promise<string[]> {
  const { spec = "test/specs/docs.yaml", flags = [], packages = [] } = page;
  const project = createProject({ "given.d.ts": GIVEN });
  await project.generate({ spec: repositoryPath(spec), flags });
  project.link("@brandwright/runtime", ...packages);
  const names = exportsOf(project);
  project.write(Object.fromEntries(blocks.map((block, index) => [`block-${index + 1}.ts`, asModule(block, names)])));
  // Examples leave values unused, and the added import does not tell types from values.
  const compilerOptions = { noUnusedLocals: false, verbatimModuleSyntax: false, skipLibCheck: packages.length > 0 };
  return project.compile({ compilerOptions });
}

test.each(PAGES)("the examples in $file compile", async (page) => {
  const blocks = blocksOf(fs.readFileSync(repositoryPath(page.file), "utf8"));
  expect(blocks).not.toEqual([]);
  expect(await compileBlocks(blocks, page)).toEqual([]);
});

test("the README's first example runs in Node, against the petstore", async () => {
  const petstore = await startPetstore();
  onTestFinished(petstore.close);
  const [example = ""] = blocksOf(fs.readFileSync(repositoryPath("README.md"), "utf8"));
  const project = createProject({
    "openapi.yaml": fs.readFileSync(repositoryPath("examples/petstore/openapi.yaml"), "utf8"),
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", rootDir: "src", outDir: "dist" } },
    // Only the address differs, since port 8000 may be taken.
    "src/main.ts": example.replace("http://localhost:8000/v1", petstore.baseUrl),
  });
  await succeeded(project.cli(["init"]));
  await succeeded(project.cli(["generate"]));
  await succeeded(runNode([repositoryPath("node_modules/typescript-7/bin/tsc")], { cwd: project.dir }));
  expect((await runNode(["dist/main.js"], { cwd: project.dir })).output).toBe("beagle\n");
});

test("a wrong example is reported at its line in the page", async () => {
  const blocks = blocksOf("# Title\n\n```ts\ngetPet(client, { path: { petId: 42 } });\n```\n");
  expect(await compileBlocks(blocks, {})).toEqual([expect.stringMatching(/^block-1\.ts\(4,.*PetId/)]);
});
