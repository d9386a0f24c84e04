// The rounds that the README and docs/client.md show, on the petstore with a server that sends a dog without a breed.
import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject, type Project, repositoryPath, runNode, startServer, succeeded } from "../support/index.js";

const DOG = { id: 1, kind: "dog", name: "Rex", breed: null };
const CAT = { id: 2, kind: "cat", name: "Mochi", lives: 9 };
const LABEL = `import type { Dog } from "./api/index.js";

export const label = (dog: Dog): string => dog.breed.toUpperCase();
`;

const read = (file: string): string => fs.readFileSync(repositoryPath(file), "utf8").replaceAll("\r\n", "\n");

/** The first block in `language` after a heading. */
function blockOf(file: string, heading: string, language: string): string {
  const [, section = ""] = read(file).split(`# ${heading}\n`);
  return section.split(`\`\`\`${language}\n`)[1]?.split("```")[0] ?? expect.unreachable(`${file} lost "${heading}".`);
}

async function petstore(): Promise<Project> {
  const project = createProject({
    "openapi.yaml": read("examples/petstore/openapi.yaml"),
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", noEmit: true }, include: ["src"] },
  });
  await project.generate({ spec: "openapi.yaml", out: "src/api" });
  return project;
}

function npx(project: Project, command: string) {
  const [, name, ...args] = command.split(" ");
  if (name === "brandwright") return project.cli(args);
  return runNode([repositoryPath("node_modules/typescript-7/bin", `${name}`), ...args], { cwd: project.dir });
}

test("the README shows what verify, generate and the compiler print", async () => {
  const project = await petstore();
  const entries = Object.entries({ "/pets": [DOG, CAT], "/pets/1": DOG, "/pets/2": CAT }).map(([path, body]) => ({
    request: { method: "GET", url: `http://localhost:8000/v1${path}`, headers: [] },
    response: { status: 200, headers: [], content: { mimeType: "application/json", text: JSON.stringify(body) } },
  }));
  project.write({ "traffic.har": { log: { version: "1.2", entries } }, "src/label.ts": LABEL });
  await succeeded(npx(project, "npx brandwright init"));
  await succeeded(npx(project, "npx tsc"));

  const shown = blockOf("README.md", "When the spec is wrong, one command mends it", "console");
  let printed = "";
  for (const [, command = ""] of shown.matchAll(/^\$ (.*)/gm)) {
    printed += `$ ${command}\n${(await npx(project, command)).output}`;
  }
  expect(printed).toContain("possibly 'null'");
  expect(printed).toBe(shown);

  project.write({ "src/label.ts": LABEL.replace("dog.breed.toUpperCase()", 'dog.breed?.toUpperCase() ?? "MIXED"') });
  await succeeded(npx(project, "npx tsc"));
});

test("an error that is logged as docs/client.md shows is enough to mend the spec", async () => {
  const project = await petstore();
  const server = await startServer({ json: DOG });
  const block = (language: string): string => blockOf("docs/client.md", "When a response is invalid", language);
  project.write({
    "app.ts": `import { createClient, getPet, PetId } from "./src/api/index.js";
      const [client, petId] = [createClient({ baseUrl: "${server.url}" }), PetId(1)];
      ${block("ts")}
      console.log(result.success);`,
  });
  const runApp = async () => {
    project.write({ "app.js": await project.bundle("app.ts") });
    return runNode(["app.js"], { cwd: project.dir });
  };

  const before = await runApp();
  expect(before).toMatchObject({ stdout: "false\n", stderr: expect.stringContaining("(see brandwright verify)") });
  project.write({ "errors.log": before.stderr });
  for (const command of block("sh").match(/^npx .*/gm) ?? []) await succeeded(npx(project, command));
  expect(await runApp()).toMatchObject({ stdout: "true\n", stderr: "" });
});
