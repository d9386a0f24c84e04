// Describes each departure in words for the report.
import { byText } from "../../model/names.js";
import type { Shape } from "../../model/shape.js";
import { canonicalJson } from "../../normalize/json-values.js";
import type { JsonType } from "../../normalize/schema.js";
import type { Spec } from "../judge/spec.js";
import type { Departure } from "./departure.js";
import type { Secrets } from "./secrets.js";
import { type Entry, MAX_VALUES, type Tally } from "./tally.js";

type Words = Pick<Departure, "kind" | "expected" | "seen">;

const TYPES: Readonly<Record<JsonType, string>> = {
  string: "a string",
  number: "a number with a fraction",
  integer: "an integer",
  boolean: "a boolean",
  array: "an array",
  object: "an object",
  null: "null",
};

function anyOf(words: readonly string[]): string {
  const distinct = [...new Set(words)];
  return distinct.length > 6
    ? `${distinct.slice(0, 5).join(", ")} or ${distinct.length - 5} more`
    : distinct.join(" or ");
}

function kindsOf(shape: Shape, spec: Spec): string[] {
  switch (shape.kind) {
    case "ref":
      return kindsOf(spec.types.get(shape.name)?.shape as Shape, spec);
    case "nullable":
      return [...kindsOf(shape.base, spec), "null"];
    case "refined":
    case "brand":
      return kindsOf(shape.base, spec);
    case "union":
      return shape.members.flatMap((member) => kindsOf(member, spec));
    case "intersection":
      return kindsOf(shape.members[0] as Shape, spec);
    case "enum":
      return shape.values.map(canonicalJson);
    case "number":
      return [shape.type === "number" ? "a number" : "an integer"];
    case "string":
      return [shape.isDate ? "a date-time" : TYPES.string];
    case "tagged":
      return [TYPES.object];
    case "unknown":
      return ["a value"];
    case "never":
      return ["nothing"];
    case "binary":
      return ["a file"];
    default:
      return [TYPES[shape.kind]];
  }
}

export function describeFault({ fault, structure, values }: Entry, spec: Spec, secrets: Secrets): Words {
  const kinds = fault.slot ? kindsOf(fault.slot.shape, spec) : [];
  const expected = anyOf(kinds);
  const seenTypes = [...structure.types].sort().map((type) => TYPES[type]);
  const shown = (value: unknown): string =>
    secrets.mayBeIn(value) ? "a value that is not shown" : canonicalJson(value);
  switch (fault.cause) {
    case "null":
      return { kind: "null", expected, seen: "null" };
    case "type": {
      const seen = seenTypes.map((it) => (kinds.includes(it) ? `${it} of another form` : it));
      return { kind: "type", expected, seen: anyOf(seen) };
    }
    case "typeless-items":
      return { kind: "type", expected: 'an array, as "items" implies', seen: anyOf(seenTypes) };
    case "no-tuple":
      return { kind: "type", expected: 'a tuple, as a list under "items" implies', seen: "its items in any order" };
    case "big-integer":
      return { kind: "type", expected: "an integer that a number can hold", seen: "an integer past 2^53" };
    case "missing":
      return { kind: "missing", expected: `the required property "${fault.name}"`, seen: `no "${fault.name}"` };
    case "enum": {
      const seen = values.size > MAX_VALUES ? "many other values" : anyOf([...values].map(shown).sort());
      return { kind: "enum", expected, seen };
    }
    case "absent-tag":
      return { kind: "tag", expected: `a tag in "${fault.property}"`, seen: `no tag in "${fault.property}"` };
    case "unknown-tag":
      return { kind: "tag", expected: `a listed tag in "${fault.property}"`, seen: shown(fault.tag) };
    case "brand": {
      const seen = `a value that breaks ${fault.keywords ? `the ${fault.keywords.join(" and ")}` : "the checks"} of ${fault.brand}`;
      return { kind: "constraint", expected: `a valid ${fault.brand}`, seen };
    }
    case "key":
      return { kind: "constraint", expected: "keys that meet propertyNames", seen: "another key" };
    case "header":
      return { kind: "header", expected: `${expected} in ${fault.name}`, seen: `other text in ${fault.name}` };
    case "status": {
      const declared = fault.operation.responses.map(({ declaredAs, status }) => declaredAs || status);
      return { kind: "status", expected: `status ${anyOf(declared)}`, seen: `status ${fault.status}` };
    }
    case "media-type":
      return { kind: "media-type", expected: fault.declared, seen: fault.type };
    case "unmendable":
      return { kind: "body", expected: "the declared body", seen: fault.seen };
  }
}

/** Why no mend is tried, if none is. */
export function whyUnmendable({ fault, values }: Entry, spec: Spec, secrets: Secrets): string | undefined {
  const recorded = fault.cause === "unknown-tag" ? [fault.tag] : values.size > MAX_VALUES ? [] : [...values];
  if (recorded.length > 0 && recorded.every((value) => secrets.mayBeIn(value)))
    return "The value may be a credential or personal data, so it is not written down.";
  if (fault.cause === "big-integer" && !spec.model.hasBigints) return "A number would lose digits. Use --int64 bigint.";
  if (fault.cause === "media-type" && fault.type !== "text/plain" && "swagger" in spec.documents.root)
    return "Swagger 2.0 gives a response one schema for all media types.";
  return fault.cause === "unmendable" ? fault.reason : undefined;
}

/** `otherwise` is the reason for departures that were to be mended and still stand. */
export function departuresOf(tally: Tally, spec: Spec, secrets: Secrets, otherwise?: string): Departure[] {
  return tally.entries.map((entry) => {
    const { fault, count, routes, source, isNullableOptional } = entry;
    const operations = [...routes].flatMap((route) => spec.operations.get(route) ?? []);
    const unmendable = whyUnmendable(entry, spec, secrets) ?? otherwise;
    return {
      ...describeFault(entry, spec, secrets),
      at: fault.at,
      count,
      operations: operations.sort((a, b) => byText(a.name, b.name)),
      source,
      isNullableOptional,
      ...(unmendable && { unmendable }),
    };
  });
}
