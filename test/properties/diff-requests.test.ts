import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { compareModels } from "../../packages/generator/src/diff/index.js";
import { analyze } from "../../packages/generator/src/pipeline/analyze.js";
import { createProject, documentOf } from "../support/index.js";
import { randomGroup, type Schema } from "./random-schemas.js";
import { anyValue, valueNear } from "./random-values.js";
import { type Dice, rolled, shortest } from "./sampling.js";

/** The schema less one keyword or property, at any depth. */
function withoutOne(schema: Schema, dice: Dice): Schema {
  const copy = structuredClone(schema);
  const holders: Record<string, unknown>[] = typeof copy === "object" ? [copy] : [];
  for (const it of holders) holders.push(...(Object.values(it).filter((inner) => inner instanceof Object) as []));
  const places = holders.flatMap((it) => (Array.isArray(it) ? [] : Object.keys(it).map((key) => ({ it, key }))));
  const place = places.length > 0 ? dice.pick(places) : undefined;
  if (place) delete place.it[place.key];
  return copy;
}

it("a rule is never called safe if Ajv finds a request that only the old one takes", async () => {
  const trials = rolled(300, (dice) => {
    const schema = Object.values(randomGroup(dice, "G", "closed"))[0] as Schema;
    // Ajv loses count of evaluated members and throws on some patterns, and we read `null` in a `oneOf` as "or null".
    if (/\$ref|unevaluated|patternProperties|oneOf.*null/.test(JSON.stringify(schema))) return [];
    const pair = dice.shuffled([schema, withoutOne(schema, dice)]);
    const values = dice.list(40, 40, () => (dice.oneIn(4) ? anyValue(dice) : valueNear(dice.pick(pair), {}, dice)));
    const isNegated = dice.oneIn(2);
    return { pair: pair.map((it) => (isNegated ? { not: it } : { if: it, else: false })), values };
  }).flat();
  const project = createProject();
  const modelOf = async (side: number) => {
    const paths = trials.map(({ pair }, index) => {
      const requestBody = { content: { "application/json": { schema: pair[side] } } };
      return [
        `/${index}`,
        { post: { operationId: `op${index}`, requestBody, responses: { 204: { description: "" } } } },
      ];
    });
    project.write({ "spec.json": documentOf({ paths: Object.fromEntries(paths) }) });
    return (await analyze("spec.json", { cwd: project.dir })).model;
  };
  const changes = compareModels(await modelOf(0), await modelOf(1));
  const flagged = new Set(changes.flatMap(({ severity, operations }) => (severity === "safe" ? [] : operations)));

  const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
  const broken = [...trials.entries()].flatMap(([index, { pair, values }]) => {
    const [old, now] = pair.map((schema) => ajv.compile(schema));
    const value = values.find((it) => old?.(it) && !now?.(it));
    return value === undefined ? [] : { name: `op${index}`, text: JSON.stringify({ pair, value }) };
  });
  expect(broken.length).toBeGreaterThan(10);
  expect(shortest(broken.filter(({ name }) => !flagged.has(name)).map(({ text }) => text))).toEqual([]);
});
