import fc from "fast-check";
import { expect, it } from "vitest";
import { createProject, documentOf } from "../support/index.js";
import { referenceTo } from "./random-schemas.js";
import { sample, shortest } from "./sampling.js";

const RUN = "globalThis.ranSpecText=1";
const BREAKOUTS = [`*/${RUN};/*`, `";${RUN};"`, `"+(${RUN})+"`, `'+(${RUN})+'`, `\${${RUN}}`, `\`+(${RUN})+\``];
const LINE_ENDS = ["\n", "\r", "\u2028", "\u2029", "\u0085"].map((end) => `${end}${RUN}//`);
const ODD = [
  ...[
    "*/",
    "*",
    "/",
    "`",
    "\\",
    '"',
    "$&",
    "$",
    "%",
    "~1",
    "{",
    "}",
    " ",
    "\0",
    "\ud800",
    "\udc00",
    "\ufeff",
    "\ufffd",
    "\u202e",
  ],
  ...["@ts-expect-error", "\n// @ts-expect-error\n", "@ts-nocheck", "@deprecated", "{@link", "//# sourceMappingURL=x"],
  ...["ß", "ŉ", "İ", "ǅ", "ⸯ", "e\u0301", "\u0301", "𝒳", "𞤀", "\u{11f04}", "\u{1e4d0}", "٣", "名", "😀", "\u200d", "1"],
];
const WORDS =
  `__proto__ constructor toString prototype then default class undefined NaN Object Promise Blob Array Symbol
  Record globalThis Error Response Date Client Result string v k c key i _ client args options length`.split(/\s+/);

const text = fc.oneof(
  fc.constantFrom(...WORDS),
  fc.string({ unit: fc.constantFrom(...BREAKOUTS, ...LINE_ENDS, ...ODD, "a"), minLength: 1, maxLength: 3 }),
  fc.string({ unit: "binary", maxLength: 4 }),
);

function referenceToText(name: string): object {
  const key = name.replaceAll("~", "~0").replaceAll("/", "~1").replaceAll("%", "%25");
  return referenceTo(key);
}

/** Every field that can hold text holds `t`, alone or after what makes it unique. */
function partsOf(t: string, n: number): { schemas: object; paths: object; securitySchemes: object } {
  const docs = { title: t, description: t, summary: t, example: t, externalDocs: { url: t, description: t } };
  const string = { ...docs, type: "string", default: t };
  const object = { type: "object", properties: { [t]: string }, required: [t] };
  const variant = (tag: string): object => ({ properties: { [t]: { const: tag } }, required: [t] });
  const schemas = {
    [t]: { ...docs, type: "object", properties: { [t]: { ...string, readOnly: true } }, default: { [t]: t } },
    [`Enum${n}`]: { enum: [t, `${t}2`], deprecated: true, "x-enum-descriptions": [t, t] },
    [`Constant${n}`]: { const: { [t]: [t] } },
    [`Brand${n}`]: { ...string, "x-brand": `${t} id ${n}`, format: t, pattern: t },
    [`Map${n}`]: { ...object, patternProperties: { [t]: string, [`^${t}`]: string }, additionalProperties: false },
    [`Rules${n}`]: { ...object, dependentRequired: { [t]: [t] }, unevaluatedProperties: false },
    [`Union${n}`]: { oneOf: [variant(t), variant(`${t}2`)] },
    [`Parent${n}`]: { ...object, discriminator: { propertyName: t, mapping: { [t]: `Child${n}` } } },
    [`Child${n}`]: { allOf: [referenceTo(`Parent${n}`)] },
  };
  const content = Object.fromEntries(
    [t, `text/${t}`, `application/json; a=${t}`].map((type) => [type, { schema: referenceToText(t) }]),
  );
  const form = { schema: object, encoding: { [t]: { contentType: t, style: t } } };
  const operation = {
    ...docs,
    tags: [t],
    servers: [{ url: t }],
    security: [{ [t]: [t] }],
    parameters: ["path", "query", "header", "cookie"].map((place) => ({ ...docs, name: t, in: place, schema: string })),
    responses: {
      200: { description: t, content, headers: { [t]: { schema: string } } },
      404: { description: t, content },
    },
  };
  const item = {
    get: operation,
    put: { ...operation, operationId: t, requestBody: { description: t, content } },
    post: {
      ...operation,
      requestBody: { content: { "multipart/form-data": form, "application/x-www-form-urlencoded": form } },
    },
  };
  const scheme = { type: "apiKey", in: "header", name: t, description: t };
  return { schemas, paths: { [`/${n}/${t}/{${t}}`]: item }, securitySchemes: { [t]: scheme } };
}

it("any text in any field gives a client that compiles and runs none of it", async () => {
  const texts = [...new Set([...WORDS, ...BREAKOUTS, ...LINE_ENDS, ...ODD, ...sample(text, 10)])];
  const parts = texts.map(partsOf);
  const all = (key: keyof (typeof parts)[number]): object =>
    Object.fromEntries(parts.flatMap((part) => Object.entries(part[key])));
  const whole = texts.join("");
  const top = { info: { title: whole, version: whole, description: whole }, servers: [{ url: whole }] };
  const components = { securitySchemes: all("securitySchemes") };
  const project = createProject({
    "spec.json": documentOf({ schemas: all("schemas"), paths: all("paths"), components, top }),
  });
  await project.generate();

  // The oldest compiler knows the fewest letters.
  const diagnostics = await project.compile({ typescript: "5.4" });
  const lineOf = (diagnostic: string): string | undefined => {
    const [, file, line] = /^(.+?)\((\d+),/.exec(diagnostic) ?? [];
    return file && project.read(file).split("\n")[Number(line) - 1];
  };
  expect(shortest(diagnostics.map((it) => `${it} ${lineOf(it)}`))).toEqual([]);

  const api = await project.load<Record<string, { is(value: unknown): boolean }>>();
  for (const [n, t] of texts.entries()) {
    const values = { Enum: t, Constant: { [t]: [t] }, Union: { [t]: t } };
    for (const [name, value] of Object.entries(values)) expect(api[name + n]?.is(value), name + t).toBe(true);
    for (const name of ["Brand", "Map", "Rules", "Parent"]) api[name + n]?.is({ [t]: t });
  }
  expect(globalThis).not.toHaveProperty("ranSpecText");
});
