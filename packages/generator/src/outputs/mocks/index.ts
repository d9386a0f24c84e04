// mocks.ts. Each factory is `mock` and a model's name, so it cannot clash with another export.
import { type Declaration, type Import, returning, types } from "../../emit/declarations.js";
import { comment, identifier, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
import { scriptOf } from "../../emit/render.js";
import type { Entity } from "../../mocks/entities/catalog.js";
import { mocksOf } from "../../mocks/index.js";
import type { Model } from "../../model/model.js";
import type { PrintOutput } from "../printer.js";
import { DataPrinter } from "./data.js";

/** The types that a user's code can infer from this file. */
const TYPE_NAMES = [
  "At",
  "Factory",
  "Handler",
  "Handlers",
  "Mock",
  "MockCall",
  "MockOptions",
  "Overrides",
  "OverridesList",
  "OverridesObject",
  "ReceivedArgs",
  "Reply",
  "ReplyWith",
  "Signature",
  "UnionFactory",
  "Variant",
];

function printFactory({ name, doc, companion }: Model["types"][number]): Declaration {
  const tags = companion.kind === "union" ? companion.values.map(literal).join(" | ") : "";
  const type =
    companion.kind === "union" && tags
      ? `$mock.UnionFactory<$api.${name}, ${literal(companion.property)}, ${tags}>`
      : `$mock.Factory<$api.${name}>`;
  const note = comment(doc?.deprecated ? { ...doc, text: undefined, default: undefined } : undefined);
  const value = `/* @__PURE__ */ $factories.of(${literal(name)})`;
  return { kind: "constant", doc: note, name: `mock${name}`, type, value };
}

function entityType({ recipe, source }: Entity): string {
  if (recipe.kind === "ref") return `$api.${recipe.name}`;
  const keys = [...source.at.map(literal), ...(source.isItem ? ["number"] : [])];
  return `$mock.At<$.DataOf<$api.${source.endpoint.operation.resultName}>, [${keys.join(", ")}]>`;
}

function printTable(name: string, note: string, members: readonly (readonly [name: string, type: string])[]): string {
  const lines = members.map(([key, type]) => `  ${identifier(key)}: ${type};\n`);
  return `/** ${note} */\nexport type ${name} = ${lines.length > 0 ? `{\n${lines.join("")}}` : "Record<never, never>"};\n`;
}

function mentionsRuntime(code: string): boolean {
  return /(?<![\w$])\$\.\w/.test(code.replace(/"(?:[^"\\]|\\.)*"/g, ""));
}

export const printMocks: PrintOutput = (model, imports, syntax, spec) => {
  const { recipes, checks, api, entities, shared } = mocksOf(model, spec);
  const [ofApi, ofModels] = [new DataPrinter(shared, syntax), new DataPrinter(shared, syntax)];
  const [description, table] = [ofApi.print(api, "  "), ofModels.print(recipes, "    ", "table")];
  const signatures = model.operations.map(
    ({ name, argsName, resultName }) => [name, `$mock.Signature<$api.${argsName}, $api.${resultName}>`] as const,
  );
  const typeNames = TYPE_NAMES.map((name) => `${name} as $${name}`);
  const entityTable = printTable(
    "MockEntities",
    "What the mock API stores.",
    entities.map((it) => [it.name, entityType(it)]),
  );
  const schemas = `{\n    recipes: ${table},\n    checks: ${bracketed("{", checks.entries(), "    ")},\n  }`;
  const data: Declaration[] = [
    {
      kind: "function",
      name: "$description",
      local: true,
      parameters: [],
      returns: "$mock.ApiDescription",
      body: ofApi.constants.join("") + returning(description),
    },
    {
      kind: "function",
      name: "$schemas",
      local: true,
      parameters: [],
      returns: "$mock.Schemas",
      body: ofModels.constants.join("") + returning(schemas),
    },
    ...checks.printer.printFunctions(),
  ];
  const declarations: Declaration[] = [
    [imports.typeNames, types(`export type ${bracketed("{", typeNames, "")} from ${imports.runtime("mocks")};\n`)],
    types(printTable("MockOperations", "The arguments and the result of each operation.", signatures)),
    types(entityTable),
    types(`export type Mock = $mock.Mock<MockOperations, MockEntities>;
export type MockOptions = $mock.MockOptions<MockOperations, MockEntities>;
export type MockHandlers = $mock.Handlers<MockOperations>;
`),
    {
      kind: "function",
      doc: "/** An API in memory that remembers what is created, updated and deleted. Two mocks share nothing. */\n",
      name: "createMock",
      parameters: [{ name: "options", type: "MockOptions", optional: true }],
      returns: "Mock",
      body: returning("$mock.createMock($schemas(), $description(), options)"),
    },
    {
      kind: "constant",
      name: "$factories",
      local: true,
      type: "$mock.Factories",
      value: "/* @__PURE__ */ $mock.factories($schemas)",
    },
    {
      kind: "function",
      doc: "/** Restarts the factories' sequence. The same seed gives the same values again. */\n",
      name: "seedMocks",
      parameters: [{ name: "seed", type: "number", optional: true }],
      returns: "void",
      body: "  $factories.seed(seed);\n",
    },
    model.types.map(printFactory),
    ...data,
  ];
  const [inTypes, inValues] = [mentionsRuntime(entityTable), mentionsRuntime(scriptOf(data))];
  const runtime = { ...imports.dollar(inValues ? (inTypes ? "both" : "values") : "types"), typeOnly: false };
  const client: Import = { bindings: "* as $api", from: imports.file("index"), usedBy: "types" };
  return {
    imports: [
      ...(model.types.length > 0 ? [imports.checks] : []),
      ...(model.types.length + signatures.length > 0 ? [client] : []),
      ...(inTypes || inValues ? [runtime] : []),
      { bindings: "* as $mock", from: imports.runtime("mocks"), usedBy: "both" },
    ],
    declarations,
  };
};
