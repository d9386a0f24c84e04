import type { Dice } from "./sampling.js";
import type { Keywords, Schema } from "./schema-types.js";

export const KEYS = ["a", "b", "ab", "kind"];
export const SCALARS: Readonly<Record<string, readonly unknown[]>> = {
  string: ["", "a", "b", "ab", "abc", "😀"],
  integer: [-1, 0, 1, 2, 4],
  number: [-1, 0, 0.5, 1, 2.5],
  boolean: [true, false],
  null: [null],
};

export function anyValue(dice: Dice, depth = 2): unknown {
  const kind = dice.below(depth > 0 ? 4 : 2);
  if (kind < 2) return dice.pick(dice.pick(Object.values(SCALARS)));
  if (kind === 2) return dice.list(0, 3, () => anyValue(dice, depth - 1));
  return Object.fromEntries(dice.some(KEYS).map((key) => [key, anyValue(dice, depth - 1)]));
}

/** A value that follows the schema loosely: often valid, and otherwise a near miss. */
export function valueNear(schema: Schema | undefined, named: Record<string, Schema>, dice: Dice, depth = 4): unknown {
  if (typeof schema !== "object" || depth === 0 || dice.oneIn(15)) return anyValue(dice, 1);
  const near = (inner: unknown): unknown => valueNear(inner as Schema, named, dice, depth - 1);
  const list = (keyword: string): unknown[] => [schema[keyword] ?? []].flat();
  if ("const" in schema) return schema["const"];
  if (schema["enum"]) return dice.pick(list("enum"));
  const parts = [
    ...list("$ref").map((reference) => named[String(reference).replace(/.*\//, "")]),
    ...list("allOf"),
    ...["oneOf", "anyOf"].filter((keyword) => schema[keyword]).map((keyword) => dice.pick(list(keyword))),
    ...dice.some(["if", "then", "else"]).flatMap(list),
  ].map(near);
  const type = schema["type"] ? String(dice.pick(list("type"))) : undefined;
  if (type === "array") {
    const prefix = list("prefixItems");
    return Array.from({ length: dice.below(4) }, (_, at) => near(prefix[at] ?? schema["items"] ?? schema["contains"]));
  }
  if (type === "object") {
    const properties = (schema["properties"] ?? {}) as Keywords;
    const keys = KEYS.filter((key) => list("required").includes(key) || dice.oneIn(key in properties ? 2 : 6));
    parts.push(Object.fromEntries(keys.map((key) => [key, near(properties[key] ?? schema["additionalProperties"])])));
  } else if (type) parts.push(dice.pick(SCALARS[type] ?? []));
  if (parts.length === 0) return anyValue(dice);
  const areObjects = parts.every((part) => typeof part === "object" && part && !Array.isArray(part));
  return areObjects ? Object.assign({}, ...dice.shuffled(parts)) : dice.pick(parts);
}
