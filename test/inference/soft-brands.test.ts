import { expect, test } from "vitest";
import { createProject, type Project, succeeded } from "../support/index.js";
import { shopSpec } from "../support/shop.js";

const SOFT = ["--soft-brands"];
const TSCONFIG = { compilerOptions: { strict: true, module: "nodenext", types: [] } };
const clientIn = (project: Project, folder: string): string[] =>
  ["models", "operations", "checks"].map((name) => project.read(`${folder}/${name}.ts`));
const softIn = (project: Project): string[] =>
  project
    .read("api/models.ts")
    .match(/\w+(?= = \$\.SoftBrand<)/g)
    ?.sort() ?? [];

test("the printed overlay gives the flag's client, and one deleted key hardens one brand", async () => {
  const project = createProject({ "spec.json": shopSpec() });
  const { stdout } = await succeeded(project.cli(["brands", "spec.json", ...SOFT]));
  project.write({ "all.yaml": stdout, "edited.yaml": stdout.replace("UserId, x-brand-soft: true", "UserId") });
  await project.generate({ out: "flag", flags: [...SOFT, "--infer-brands"] });
  await project.generate({ flags: ["--overlay", "all.yaml"] });
  expect(clientIn(project, "api")).toEqual(clientIn(project, "flag"));
  expect(softIn(project)).toEqual(["InvoiceId", "OrderId", "TeamId", "UserId"]);
  await project.generate({ flags: ["--overlay", "edited.yaml"] });
  expect(softIn(project)).toEqual(["InvoiceId", "OrderId", "TeamId"]);
});

test("neither flag changes a declared brand", async () => {
  const owner = (id: object): object => ({ properties: { id: { type: "string", ...id } } });
  const schemas = { User: owner({ "x-brand": "UserId" }), Team: owner({ "x-brand": "TeamId", "x-brand-soft": true }) };
  const project = createProject({ "spec.json": shopSpec(schemas) });
  await project.generate({ flags: SOFT });
  expect(softIn(project)).toEqual(["InvoiceId", "OrderId", "TeamId"]);
  await project.generate({ flags: ["--infer-brands"] });
  expect(softIn(project)).toEqual(["TeamId"]);
});

test("an x-brand-soft that is no boolean is reported", async () => {
  const spec = shopSpec({ Sku: { type: "string", "x-brand": true, "x-brand-soft": "yes" } });
  const { stderr } = await createProject({ "spec.json": spec }).generate();
  expect(stderr).toMatch(/true or false/);
});

test("init chooses soft brands, and its config gives them", async () => {
  const project = createProject({ "openapi.json": shopSpec() });
  await succeeded(project.cli(["init", "openapi.json", "-o", "api"]));
  await succeeded(project.cli(["generate"]));
  expect(softIn(project)).toContain("UserId");
});

test("casts lists an assertion that hides a mix-up, and none of a plain value", async () => {
  const code = `import type { Team, User, UserId } from "./api/index.js";
declare const team: Team, text: string;
export const fine = [text as UserId, JSON.parse(text) as User];
export const hidden = team.id as unknown as UserId;`;
  const project = createProject({ "spec.json": shopSpec(), "tsconfig.json": TSCONFIG, "app.ts": code });
  await project.generate({ flags: SOFT });
  const { stdout } = await project.cli(["casts", "--project", "tsconfig.json"]);
  expect(stdout.match(/^app\.ts.*forges \w+/gm)).toEqual(["app.ts:4:23: forges UserId"]);
});

test("diff --project finds the plain value that a hardened brand refuses", async () => {
  const code = `import { createClient, getUser } from "./api/index.js";
getUser(createClient({ baseUrl: "/" }), { path: { id: "me" } });`;
  const next = shopSpec({ User: { properties: { id: { type: "string", "x-brand": "UserId" } } } });
  const project = createProject({
    "spec.json": shopSpec(),
    "next.json": next,
    "tsconfig.json": TSCONFIG,
    "app.ts": code,
  });
  await project.generate({ flags: SOFT });
  const diff = ["diff", "spec.json", "next.json", "--project", "tsconfig.json"];
  const { stdout } = await project.cli([...diff, ...SOFT]);
  expect(stdout).toMatch(/UserId is now hard.*app\.ts:2/s);
  expect((await project.cli(diff)).output).toContain("such as --soft-brands");
});
