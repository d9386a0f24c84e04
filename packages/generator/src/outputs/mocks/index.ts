// mocks.ts. Each factory is `mock` and a model's name, so it cannot clash with another export.
import { comment, identifier, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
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

function printFactory({ name, doc, companion }: Model["types"][number]): string {
  const tags = companion.kind === "union" ? companion.values.map(literal).join(" | ") : "";
  const type =
    companion.kind === "union" && tags
      ? `$mock.UnionFactory<$api.${name}, ${literal(companion.property)}, ${tags}>`
      : `$mock.Factory<$api.${name}>`;
  const note = comment(doc?.deprecated ? { ...doc, text: undefined, default: undefined } : undefined);
  return `${note}export const mock${name}: ${type} = /* @__PURE__ */ $factories.of(${literal(name)});\n`;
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

export const printMocks: PrintOutput = (model, imports) => {
  const { recipes, checks, api, entities, shared } = mocksOf(model);
  const [ofApi, ofModels] = [new DataPrinter(shared), new DataPrinter(shared)];
  const [description, table] = [ofApi.print(api, "  "), ofModels.print(recipes, "    ", "table")];
  const signatures = model.operations.map(
    ({ name, argsName, resultName }) => [name, `$mock.Signature<$api.${argsName}, $api.${resultName}>`] as const,
  );
  const declarations = [
    `${imports.typeNames}export type ${bracketed(
      "{",
      TYPE_NAMES.map((name) => `${name} as $${name}`),
      "",
    )} from ${imports.runtime("mocks")};\n`,
    printTable("MockOperations", "The arguments and the result of each operation.", signatures),
    printTable(
      "MockEntities",
      "What the mock API stores.",
      entities.map((it) => [it.name, entityType(it)]),
    ),
    `export type Mock = $mock.Mock<MockOperations, MockEntities>;
export type MockOptions = $mock.MockOptions<MockOperations, MockEntities>;
export type MockHandlers = $mock.Handlers<MockOperations>;
`,
    `/** An API in memory that remembers what is created, updated and deleted. Two mocks share nothing. */
export function createMock(options?: MockOptions): Mock {
  return $mock.createMock($schemas(), $description(), options);
}
`,
    "const $factories: $mock.Factories = /* @__PURE__ */ $mock.factories($schemas);\n",
    `/** Restarts the factories' sequence. The same seed gives the same values again. */
export function seedMocks(seed?: number): void {
  $factories.seed(seed);
}
`,
    model.types.map(printFactory).join(""),
    `function $description(): $mock.ApiDescription {\n${ofApi.constants.join("")}  return ${description};\n}\n`,
    `function $schemas(): $mock.Schemas {
${ofModels.constants.join("")}  return {
    recipes: ${table},
    checks: ${bracketed("{", checks.entries(), "    ")},
  };
}
`,
    ...checks.printer.printFunctions(),
  ];
  const usesRuntime = declarations.some((text) => /(?<![\w$])\$\.\w/.test(text.replace(/"(?:[^"\\]|\\.)*"/g, "")));
  return {
    imports: [
      ...(model.types.length > 0 ? [`import * as $check from ${imports.file("checks")};`] : []),
      ...(model.types.length + signatures.length > 0 ? [`import type * as $api from ${imports.file("index")};`] : []),
      ...(usesRuntime ? [`import * as $ from ${imports.runtime("generated")};`] : []),
      `import * as $mock from ${imports.runtime("mocks")};`,
    ],
    declarations,
  };
};
