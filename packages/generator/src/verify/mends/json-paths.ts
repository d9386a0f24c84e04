// JSONPaths that go on selecting the same schema when the backend reorders or extends its lists.
import { keysOf, type Place } from "../../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject } from "../../load/documents.js";
import { nameLiteral } from "../../load/overlay/print.js";
import { valuesOnPathTo } from "../../load/references/path-to-place.js";

export function step(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${nameLiteral(key)}]`;
}

/** The path of keys to a member, and the text that it has to equal, if its being there is not enough. */
type Test = readonly [keys: readonly string[], text?: string];

function testsFor(member: JsonObject): Test[] {
  const texts = ["$ref", "title", "type"].flatMap((key): Test[] =>
    typeof member[key] === "string" ? [[[key], member[key]]] : [],
  );
  const properties = Object.entries(isObject(member["properties"]) ? member["properties"] : {});
  const tags = properties.flatMap(([name, schema]): Test[] => {
    const { const: constant, enum: values } = isObject(schema) ? schema : ({} as JsonObject);
    if (typeof constant === "string") return [[["properties", name, "const"], constant]];
    const [only, more] = Array.isArray(values) ? values : [];
    return typeof only === "string" && more === undefined ? [[["properties", name, "enum", "0"], only]] : [];
  });
  return [
    ...texts.filter(([[key]]) => key !== "type"),
    ...tags,
    ...properties.map(([name]): Test => [["properties", name]]),
    ...texts,
    ...["required", "enum", "items", "oneOf", "anyOf", "allOf"].map((key): Test => [[key]]),
  ];
}

function meets(member: unknown, [keys, text]: Test): boolean {
  const value = keys.reduce((outer, key) => (outer as JsonObject | null | undefined)?.[key], member);
  return text === undefined ? value !== undefined : value === text;
}

function memberSelector(list: readonly unknown[], index: number): string {
  const member = list[index];
  const isOwn = (test: Test): boolean => list.every((other) => meets(other, test) === (other === member));
  const [keys, text] = (isObject(member) && testsFor(member).find(isOwn)) || [];
  if (!keys) return `[${index}]`;
  const path = keys.map((key, depth) => (depth === 3 ? `[${key}]` : step(key))).join("");
  return `[?@${path}${text === undefined ? "" : ` == ${nameLiteral(text)}`}]`;
}

/** An RFC 9535 query for exactly one place. */
export function targetOf(at: Place, documents: Documents): string {
  const trail = valuesOnPathTo(at, documents);
  const keys = keysOf(at);
  const steps = keys.map((key, depth) => {
    const holder = trail[depth];
    if (!Array.isArray(holder)) return step(key);
    // In a tuple the position is the meaning.
    return keys[depth - 1]?.endsWith("Of") ? memberSelector(holder, Number(key)) : `[${key}]`;
  });
  return `$${steps.join("")}`;
}
