// `diff --project`. In each file, a line that has to break ends in `//!` and a part of its cause's subject.
import { describe, expect, test } from "vitest";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { readClient, swapFor } from "../../packages/generator/src/project/impact/clients.js";
import { createProject, documentOf, type Files, type Project } from "../support/index.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
const text = { type: "string" };
const object = (required: object, optional: object = {}) => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

/** The old spec, with the named edits made to it. */
function specWith(edits: readonly string[]): object {
  const has = (edit: string): boolean => edits.includes(edit);
  const get = (operationId: string, schema: object, more: object = {}) => ({
    get: { operationId, responses: { 200: json(schema) }, ...more },
  });
  const limit = { name: "limit", in: "query", schema: { type: "integer" } };
  const region = { name: "region", in: "query", required: true, schema: text };
  const orderId = { type: "string", "x-brand": has("brand") ? "PurchaseId" : "OrderId" };
  return documentOf({
    schemas: {
      CartId: { type: "string", "x-brand": "OrderId" },
      Address: object({ city: has("nullable") ? { type: ["string", "null"] } : text, name: text }),
      Owner: object(
        {
          address: ref("Address"),
          [has("renamed property") ? "mail" : "email"]: text,
          ...(has("removed property") ? {} : { phone: text }),
          ...(has("optional") ? {} : { name: text }),
        },
        has("optional") ? { name: text } : {},
      ),
      Dog: object({ kind: { const: "dog" }, breed: text, name: text }),
      Cat: object({ kind: { const: "cat" }, name: text }),
      ...(has("variant") ? { Parrot: object({ kind: { const: "bird" }, name: text }) } : {}),
      Pet: { oneOf: [ref("Dog"), ref("Cat"), ...(has("variant") ? [ref("Parrot")] : [])] },
      Size: { type: "string", enum: ["small", "large", ...(has("enum value") ? ["huge"] : [])] },
      Card: object({ type: { const: has("tag") ? "credit" : "card" }, digits: text }),
      Cash: object({ type: { const: "cash" } }),
      Payment: { oneOf: [ref("Card"), ref("Cash")] },
      Note: object({ id: { ...text, readOnly: true }, text, ...(has("body field") ? { author: text } : {}) }),
      Order: object({ id: orderId, size: ref("Size"), payment: ref("Payment") }),
      Problem: object({ message: text }),
    },
    paths: {
      "/owner": get("getOwner", ref("Owner")),
      "/pet": get("getPet", ref("Pet")),
      "/pets": get(
        "listPets",
        { type: "array", items: ref("Pet") },
        { parameters: [limit, ...(has("parameter") ? [region] : [])] },
      ),
      "/tags": get(has("operationId") ? "findTags" : "listTags", { type: "array", items: text }),
      ...(has("removed operation") ? {} : { "/ping": get("ping", text) }),
      "/order": get("getOrder", ref("Order"), {
        responses: {
          200: json(ref("Order")),
          401: json(ref("Problem")),
          ...(has("removed status") ? {} : { 404: json(ref("Problem")) }),
        },
      }),
      "/notes": {
        post: {
          operationId: "addNote",
          requestBody: { required: true, ...json(ref("Note")) },
          responses: {
            201: json(ref("Note")),
            401: json(ref("Problem")),
            ...(has("new status") ? { 409: json(ref("Problem")) } : {}),
          },
        },
      },
    },
  });
}

const CASES: Readonly<Record<string, string>> = {
  "removed property": `
    owner.phone; //! Owner.phone
    owner["phone"]; //! Owner.phone
    const { phone } = owner; //! Owner.phone
    const { phone: number } = api.unwrap(await api.getOwner(client)); //! Owner.phone
    [owner].map(({ phone }) => phone); //! Owner.phone
    type Phone = api.Owner["phone"]; //! Owner.phone
    type Contact = Pick<api.Owner, "phone">; //! Owner.phone
    ({ phone: "" }).phone;`,
  "renamed property": `
    owner.email.split("@").map((part) => part); //! Owner.email
    const patch: Partial<api.Owner> = { email: "" }; //! Owner.email
    const parts = owner.email.split("@"); //! Owner.email
    parts.map((part) => part);`,
  optional: `
    owner.name.length; //! Owner.name
    owner.address.name.length + pet.name.length;
    const { name: label } = owner;
    label.length; //! Owner.name
    const row = { title: owner.name };
    parseInt(row.title); //! Owner.name
    const named: { name: string } = owner; //! Owner.name
    function nameOf(it: api.Owner): string {
      return it.name; //! Owner.name
    }
    const badge = <Badge label={owner.name} />; //! Owner.name`,
  nullable: `
    owner.address.city.length; //! Address.city
    const { address: { city } } = owner;
    parseInt(city); //! Address.city
    const cities: string[] = [owner].map((it) => it.address.city); //! Address.city
    const homes: string[] = [pet].map(() => owner.address.city); //! Address.city
    const homeless: string[] = [owner].map((it) => it.name); //! Owner.name
    const place: { address: { city: string } } = owner; //! Address.city
    const badge = <Badge label={city} />; //! Address.city`,
  variant: `
    api.Pet.match(pet, { dog: (dog) => dog.breed, cat: (cat) => cat.name }); //! Pet
    api.Pet.match(pet, { dog: (dog) => dog.breed, _: () => "" });
    if (pet.kind !== "cat") pet.breed; //! Pet
    switch (pet.kind) {
      case "dog":
      case "cat":
        break;
      default:
        api.assertNever(pet); //! Pet
    }
    const sounds: Record<api.Pet["kind"], string> = { dog: "", cat: "" }; //! Pet`,
  "enum value": `
    api.Size.match(order.size, { small: () => 1, large: () => 2 }); //! Size
    const prices: Record<api.Size, number> = { small: 1, large: 2 }; //! Size
    ({ small: 1, large: 2 })[order.size]; //! Size
    function weigh(size: api.Size): number { //! Size
      switch (size) {
        case "small": return 1;
        case "large": return 2;
      }
    }
    switch (order.size) {
      case "small":
      case "large":
        break;
      default:
        api.assertNever(order.size); //! Size
    }`,
  tag: `
    if (order.payment.type === "card") { //! Card|Payment
      order.payment.digits;
    }
    api.Payment.match(order.payment, {
      card: (card) => card.digits, //! Card|Payment
      cash: () => "",
    });
    const card: api.Payment = { type: "card", digits: "" }; //! Card|Payment`,
  operationId: `
    import { listTags } from "./api/index.js"; //! listTags
    import { listTagsOptions } from "./api/query.js"; //! listTags
    import type { ListTagsResult } from "./api/index.js"; //! listTags
    listTags(client).then((result) => result);
    api.listTags(client); //! listTags`,
  "removed operation": `
    import { ping } from "./api/index.js"; //! ping
    const result = await ping(client);
    if (result.success !== true && result.success !== false) api.assertNever(result);`,
  parameter: `
    import { listPetsOptions } from "./api/query.js";
    api.listPets(client); //! region
    api.listPets(client, {}); //! region
    api.listPets(client, { query: { limit: 1 } }); //! region
    listPetsOptions(client, { query: {} }); //! region
    const args = { query: { limit: 1 } };
    api.listPets(client, args); //! region`,
  "body field": `
    import { addNoteMutation } from "./api/query.js";
    api.addNote(client, { body: { text: "" } }); //! author
    const body = { text: "" };
    api.addNote(client, { body }); //! author
    const draft: api.NoteInput = { text: "" }; //! author
    addNoteMutation(client).mutationFn({ body }); //! author`,
  brand: `
    const id: api.OrderId = order.id; //! Order.id
    const copy: api.Order = { ...order, id: api.OrderId("1") }; //! Order.id`,
  "removed status": `
    const result = await api.getOrder(client);
    if (!result.success && result.error.kind === "http") {
      if (result.error.status === 404) { //! getOrder
        result.error.body.message;
      }
      const { status } = result.error;
      switch (status) {
        case 404: //! getOrder
      }
    }`,
  "new status": `
    declare const result: api.AddNoteResult;
    if (!result.success && result.error.kind === "http" && result.error.status !== 401) {
      api.assertNever(result.error); //! addNote
    }`,
};

const GIVEN = `import * as api from "./api/index.js";
  declare const client: api.Client, owner: api.Owner, pet: api.Pet, order: api.Order;
  declare function Badge(props: { label: string }): null;`;
const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "preserve",
  types: [],
};
const PHONE = (from: string): string => `import type { Owner } from "${from}";
  export const phoneOf = (owner: Owner) => owner.phone; //! Owner.phone`;

function projectWith(edits: readonly string[], files: Files): Project {
  const specs = { "spec.json": specWith([]), "new.json": specWith(edits) };
  return createProject({ ...specs, "tsconfig.json": { compilerOptions: OPTIONS }, ...files });
}

function diff(project: Project, ...flags: string[]) {
  return project.cli(["diff", "spec.json", "new.json", "--project", "tsconfig.json", ...flags]);
}

interface Line {
  file: string;
  line: number;
}

async function expectMarkedLines(project: Project, files: Files): Promise<void> {
  const { stdout, stderr } = await diff(project, "--format", "json");
  expect(stderr).toBe("");
  const report = JSON.parse(stdout) as { changes: { subject: string; lines: Line[] }[]; otherLines: Line[] };
  const found = [...report.changes, { subject: "no cause", lines: report.otherLines }].flatMap(({ subject, lines }) =>
    lines.map(({ file, line }) => [`${file}:${line}`, subject]),
  );
  const marked = Object.entries(files).flatMap(([file, source]) =>
    String(source)
      .split("\n")
      .flatMap((line, index) => {
        const subject = line.split("//! ")[1];
        return subject ? [[`${file}:${index + 1}`, expect.stringMatching(subject)]] : [];
      }),
  );
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(marked));
  expect(found).toHaveLength(marked.length);
}

test("with many changes at once, each broken line is put under its own cause", async () => {
  const files = Object.fromEntries(Object.entries(CASES).map(([edit, source]) => [`${edit}.tsx`, GIVEN + source]));
  const project = projectWith(Object.keys(CASES), files);
  await project.generate({ flags: ["--emit", "query"] });
  await expectMarkedLines(project, files);
});

test("an error that was there before is left out, even if its message changes", async () => {
  const files = { "main.ts": `${GIVEN}\nconst wrong: number = owner.name;\nowner.name.length; //! Owner.name` };
  const project = projectWith(["optional"], files);
  await project.generate();
  await expectMarkedLines(project, files);
});

describe("the client is found and remade", () => {
  const edits = ["removed property"];

  test.each([
    ["is already the new one", "new.json", "./api/index.js", []],
    ["is neither", "other.json", "./api/index.js", []],
    ["has no extensions", "spec.json", "./api", ["--import-extension", "none"]],
    ["has .ts extensions", "spec.json", "./api/index.ts", ["--import-extension", "ts"]],
    ["imports the runtime", "spec.json", "./api/index.js", ["--runtime", "package"]],
  ])("when it %s, and stays as it is", async (_, spec, from, flags) => {
    const files = { "main.ts": PHONE(from) };
    const project = projectWith(edits, { ...files, "other.json": specWith(["variant", "optional"]) });
    project.link("@brandwright/runtime");
    await project.generate({ spec, flags: flags.length > 0 ? flags : ["--runtime", "inline"] });
    const models = project.read("api/models.ts");
    await expectMarkedLines(project, files);
    expect(project.read("api/models.ts")).toBe(models);
  });

  test("with paths.ts", async () => {
    const files = {
      "main.ts": `import type { paths } from "./api/paths.js";
        declare const owner: paths["/owner"]["get"]["responses"][200]["content"]["application/json"];
        owner.phone; //! Owner.phone`,
    };
    const project = projectWith(edits, files);
    await project.generate({ flags: ["--emit", "paths"] });
    await expectMarkedLines(project, files);
  });

  test.each(["inline", "package"])("with mocks.ts (runtime: %s)", async (runtime) => {
    const files = {
      "main.ts": `import { createMock, mockOwner } from "./api/mocks.js";
        mockOwner({ email: "a" });
        mockOwner().phone; //! Owner.phone
        mockOwner({ phone: "1" }); //! Owner.phone
        createMock({ handlers: { getOwner: () => ({ status: 200, body: mockOwner() }) } });
        createMock({ handlers: { ping: () => undefined } }); //! ping`,
    };
    const project = projectWith([...edits, "removed operation"], files);
    project.link("@brandwright/runtime");
    await project.generate({ flags: ["--emit", "mocks", "--runtime", runtime] });
    await expectMarkedLines(project, files);
  });

  test("mocks.ts is made again as generate made it, with the entities that inference finds", async () => {
    const id = { name: "id", in: "path", required: true, schema: text };
    const spec = documentOf({
      schemas: { User: object({ id: text, name: text }), UserSummary: object({ id: text, name: text }) },
      paths: {
        "/users": { get: { responses: { 200: json({ type: "array", items: ref("UserSummary") }) } } },
        "/users/{id}": { get: { parameters: [id], responses: { 200: json(ref("User")) } } },
        "/staff/{user_id}": {
          get: { parameters: [{ ...id, name: "user_id" }], responses: { 200: json(ref("UserSummary")) } },
        },
      },
    });
    const project = createProject({ "spec.json": spec });
    project.link("@brandwright/runtime");
    await project.generate({ flags: ["--emit", "mocks", "--runtime", "package"] });
    const version = await analyze("spec.json", { cwd: project.dir });
    const swap = await swapFor([readClient(project.path("api"))], version);
    expect(swap.get(`${project.path("api")}/mocks.ts`)).toBe(project.read("api/mocks.ts"));
  });

  test("through a path alias", async () => {
    const files = { "src/main.ts": PHONE("@api") };
    const tsconfig = { compilerOptions: { ...OPTIONS, paths: { "@api": ["./api/index.ts"] } }, include: ["src"] };
    const project = projectWith(edits, { ...files, "tsconfig.json": tsconfig });
    await project.generate();
    await expectMarkedLines(project, files);
  });

  test("in a referenced project that is imported by what it builds", async () => {
    const files = { "app/main.ts": PHONE("../sdk/dist/index.js") };
    const project = projectWith(edits, {
      ...files,
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "app/tsconfig.json": { compilerOptions: OPTIONS, references: [{ path: "../sdk" }] },
      "sdk/tsconfig.json": { compilerOptions: { ...OPTIONS, composite: true, rootDir: "src", outDir: "dist" } },
      "sdk/dist/index.d.ts": "export type Owner = { phone: string };",
    });
    await project.generate({ out: "sdk/src" });
    await expectMarkedLines(project, files);
  });

  test("among the clients of other APIs", async () => {
    const files = { "main.ts": PHONE("./api/index.js"), "crm.ts": PHONE("./a-crm/index.js").split("//!")[0] ?? "" };
    const crm = documentOf({ schemas: { Owner: object({ phone: text }) } });
    const project = projectWith(edits, { ...files, "crm.json": crm });
    await project.generate();
    await project.generate({ spec: "crm.json", out: "a-crm" });
    await expectMarkedLines(project, files);
  });
});

test("a project without a client is bad input", async () => {
  const { code, stderr } = await diff(projectWith(["optional"], { "main.ts": "export {};" }));
  expect(code).toBe(2);
  expect(stderr).toContain("neither includes nor imports a client");
});

test("a client that was made with other options draws a warning", async () => {
  const actions = [{ target: "$.components.schemas.Owner.properties.phone", update: { "x-brand": "Phone" } }];
  const overlay = { overlay: "1.0.0", info: { title: "Brands", version: "1" }, actions };
  const project = projectWith(["optional"], { "main.ts": GIVEN, "brands.json": overlay });
  const flags = ["--overlay", "brands.json", "--open"];
  await project.generate({ flags });
  expect((await diff(project)).stderr).toMatch(/brands \(Phone\).*--open/s);
  expect((await diff(project, ...flags)).stderr).toBe("");
});
