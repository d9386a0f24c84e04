// Prints the checks for the items of an array and the properties of an object.
import type { ArrayShape, ObjectShape, Property } from "../../model/shape.js";
import { literal } from "../encoders.js";
import { constraintLines, patternText } from "./constraints.js";
import type { CheckScope } from "./scope.js";
import { asSent, guarded, indented, listOf, member } from "./statements.js";

/** TypeScript gives up on a function with about 2,000 branches in a row. */
const MAX_PROPERTIES = 400;

export function arrayLines(
  { prefix, required, items, constraints }: ArrayShape,
  place: string,
  scope: CheckScope,
): string[] {
  const limits = constraintLines(constraints, scope);
  const comparesDates =
    constraints.some((it) => it.keyword === "uniqueItems") && [...prefix, items].some(scope.holdsDates);
  const lines = comparesDates ? guarded("c.full", asSent(limits)) : limits;
  lines.push("if (!$.array(v, k, c)) return;");
  for (const [index, item] of prefix.entries()) {
    lines.push(
      scope.statement(item, `v[${index}]`, `${index}`, place, ...(index < required ? [] : [`v.length > ${index}`])),
    );
  }
  if (items.kind !== "unknown")
    lines.push(`for (let i = ${prefix.length}; i < v.length; i++) ${scope.statement(items, "v[i]", "i", place)}`);
  return [...lines, "$.leave(c);"];
}

/** The statement that checks a property of `v`. It is empty if there is nothing to check. */
function propertyLine({ name, shape, required }: Property, scope: CheckScope): string {
  const base = shape.kind === "nullable" ? shape.base : shape;
  if (required && base === shape) return scope.statement(shape, member(name), literal(name), name);
  if (shape.kind === "unknown") return "";
  const presence = required ? "nullable" : base === shape ? "optional" : "nullish";
  return `$.${presence}(${scope.reference(base, name)}, ${member(name)}, ${literal(name)}, c);`;
}

export function objectLines(shape: ObjectShape, place: string, scope: CheckScope): string[] {
  const lines = constraintLines(shape.constraints, scope);
  lines.push("if (!$.object(v, k, c)) return;");
  let checks = shape.properties.map((property) => propertyLine(property, scope));
  if (checks.includes("")) checks = checks.filter(Boolean);
  for (; checks.length > MAX_PROPERTIES; checks = checks.slice(MAX_PROPERTIES)) {
    lines.push("[v].forEach((v) => {", ...indented(checks.slice(0, MAX_PROPERTIES)), "});");
  }
  return lines.concat(checks, additionalPropertyLines(shape, place, scope), "$.leave(c);");
}

function additionalPropertyLines(
  { properties, tolerated, patterns, rest, closed, keys }: ObjectShape,
  place: string,
  scope: CheckScope,
): string[] {
  const hasTypedRest = rest !== undefined && rest.kind !== "unknown";
  if (!closed && !hasTypedRest && !keys && patterns.length === 0) return [];
  const named = [...properties.filter((it) => !it.undeclared).map(({ name }) => name), ...tolerated].map(literal);
  const lines = closed && patterns.length === 0 ? [`if (c.full) $.only(v, c, ${listOf(named)});`] : [];
  const each: string[] = [];
  if (keys)
    each.push(
      scope.statement(
        keys.shape,
        keys.numeric ? "$.numberIn(key)" : "key",
        "key",
        "key",
        ...(keys.typed === "brand" ? [] : ["c.full"]),
      ),
    );
  const matches = patterns.map(({ source }) => `$.matches(key, ${patternText(source)})`);
  for (const [index, { shape, prefix }] of patterns.entries()) {
    if (!hasTypedRest && !prefix && scope.holdsDates(shape)) {
      // The type says nothing of these properties, so the client leaves their date-times as text.
      const check = scope.cachedStatement(shape, "v", "key", place);
      each.push(...guarded(`c.full && ${matches[index]}`, asSent([check], "v[key]")));
      continue;
    }
    each.push(
      scope.cachedStatement(
        shape,
        "v[key]",
        "key",
        place,
        ...(hasTypedRest || prefix ? [] : ["c.full"]),
        matches[index] as string,
      ),
    );
  }
  const isClosedHere = closed && patterns.length > 0;
  if (hasTypedRest || isClosedHere) {
    const known = [...(named.length > 0 ? [`$.isListed(key, ${listOf(named)})`] : []), ...matches];
    if (known.length > 0) each.push(`if (${known.join(" || ")}) continue;`);
    if (isClosedHere) each.push("if (c.full) $.never(v[key], key, c);");
    if (hasTypedRest) each.push(scope.statement(rest, "v[key]", "key", place, ...(isClosedHere ? ["!c.full"] : [])));
  }
  return each.length > 0 ? [...lines, "for (const key of $.keysOf(v)) {", ...indented(each), "}"] : lines;
}
