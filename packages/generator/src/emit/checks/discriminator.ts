// Prints the check of a discriminated union, which switches on the discriminator property.
import type { TaggedShape } from "../../model/shape.js";
import { literal } from "../encoders.js";
import type { CheckScope } from "./scope.js";
import { indented, listOf, member } from "./statements.js";

export function discriminatorLines(
  { property, variants, fallback, common, open }: TaggedShape,
  scope: CheckScope,
): string[] {
  const cases = variants.flatMap(({ tags, shape }) => [
    ...tags.map((tag) => `case ${literal(tag)}:`),
    `  ${scope.statement(shape, "v", "k", String(tags[0]))}`,
    "  return;",
  ]);
  const unknownTag = `$.unknownTag(v, k, c, ${literal(property)}, ${listOf(variants.flatMap(({ tags }) => tags.map(literal)))});`;
  const known = [`switch ($.isObject(v) ? ${member(property)} : undefined) {`, ...indented(cases), "}"];
  if (fallback) return [...known, scope.statement(fallback, "v", "k", "other")];
  if (!open) return [...known, unknownTag];
  const other = common ? [`else ${scope.statement(common, "v", "k", "other")}`] : [];
  return [...known, `if (!$.isTagged(v, ${literal(property)})) ${unknownTag}`, ...other];
}
