import fs from "node:fs";
import { createRequire } from "node:module";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { entriesOf } from "../../src/config/entries.js";
import { BrandwrightError } from "../../src/diagnostics/diagnostic.js";
import { EXPECTATIONS } from "../../src/options/index.js";

const schema = JSON.parse(fs.readFileSync(createRequire(import.meta.url).resolve("brandwright/schema.json"), "utf8"));
const schemaAccepts = new Ajv().compile(schema);
const entry = { spec: "spec.json", output: "api" };

function readerAccepts(config: unknown): boolean {
  try {
    entriesOf(config, "/project", "brandwright.config.json");
    return true;
  } catch (error) {
    if (error instanceof BrandwrightError) return false;
    throw error;
  }
}

// Every choice in the schema is tried on every option, so a new choice needs no new sample.
const choices = [...JSON.stringify(schema).matchAll(/"enum":(\[.*?\])/g)].flatMap(([, list]) => JSON.parse(`${list}`));
const scalars = [...choices, true, false, null, 0, 1.5, "", "text", "tag:pets", "tag:", "X-Key: 1", "X Key: 1"];
const samples = [...scalars, ...scalars.map((value) => [value]), [], [["text"]], {}, { Key: "1" }, { Key: 1 }];

test.each(Object.keys(EXPECTATIONS))("the schema and the config reader accept the same values of %s", (key) => {
  const configs = samples.map((value) => ({ ...entry, [key]: value }));
  const accepted = configs.filter(readerAccepts);
  expect(configs.filter((config) => schemaAccepts(config))).toEqual(accepted);
  expect(accepted).not.toEqual([]);
  expect(schema.definitions.entry.properties[key].description).toMatch(/\w/);
});

test.each([
  [true, { $schema: "./schema.json", ...entry }],
  [true, [entry, { ...entry, output: "other" }]],
  [false, { ...entry, outptu: "api" }],
  [false, { spec: "spec.json" }],
  [false, { output: "api" }],
  [false, []],
  [false, [[entry]]],
  [false, null],
])("both answer %s for the config %j", (valid, config) => {
  expect([schemaAccepts(config), readerAccepts(config)]).toEqual([valid, valid]);
});
