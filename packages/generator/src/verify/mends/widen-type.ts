// Lets one schema take `null` or another type. A `$ref` is never followed, so only this use changes.
import type { Place } from "../../diagnostics/findings.js";
import type { JsonObject } from "../../load/documents.js";
import { flatten, possibleTypes } from "../../model/schemas/all-of.js";
import type { Schema } from "../../normalize/schema.js";
import { type ActionWriter, fragmentOf } from "./writer.js";

/** What describes a position, and stays there when the rest of its schema becomes one member of a union. */
const ANNOTATION =
  /^(?:title|description|examples?|default|deprecated|readOnly|writeOnly|xml|externalDocs|nullable|\$(?:id|anchor|defs|comment)|x-(?!brand|extensible-enum|ms-enum|enumFlags).*)$/;

export function keywordsOf(node: JsonObject): string[] {
  return Object.keys(node).filter((key) => !ANNOTATION.test(key) && !(key === "required" && node[key] === true));
}

function has(node: JsonObject, ...keys: string[]): boolean {
  return keys.some((key) => key in node);
}

export function allowNull(schema: Schema, writer: ActionWriter): void {
  if (!writer.hasLooseSchemas) {
    addAlternatives(schema, [{ type: "null" }], writer);
    return;
  }
  const { enum: values } = writer.objectAt(schema.at);
  // In 3.0 an enum has to list null as well.
  const listed = writer.version === "3.0" && Array.isArray(values) && !values.includes(null) && { enum: [null] };
  writer.update(schema.at, { [writer.version === "2.0" ? "x-nullable" : "nullable"]: true, ...listed });
}

export function addValue(at: Place, value: unknown, writer: ActionWriter): void {
  const node = writer.objectAt(at);
  const earlier = "const" in node && !("enum" in node) ? [node["const"]] : [];
  writer.remove(at, "const");
  writer.update(at, { enum: [...earlier, value] });
}

function setTypes(at: Place, own: readonly unknown[], added: readonly unknown[], writer: ActionWriter): void {
  const kept = own.filter((type) => type !== "integer" || !added.includes("number"));
  const written = writer.objectAt(at)["type"];
  const all = [...new Set([...kept, ...added])];
  const isExtended = Array.isArray(written) && kept.length === own.length;
  // An Overlay `update` cannot replace a string with a list, and it can only append to a list.
  if (!isExtended && (all.length > 1 || Array.isArray(written))) writer.remove(at, "type");
  writer.update(at, { type: isExtended ? all.slice(kept.length) : all.length > 1 ? all : all[0] });
  if (kept.length < own.length && /^u?int/.test(String(writer.objectAt(at)["format"]))) writer.remove(at, "format");
}

/** Chooses the smallest of the spellings that the spec's version has for "this, or one of those". */
export function addAlternatives(schema: Schema, alternatives: readonly JsonObject[], writer: ActionWriter): void {
  const { at } = schema;
  const node = writer.objectAt(at);
  const keywords = keywordsOf(node);
  const added = alternatives.map(({ type }) => type);
  const possible = possibleTypes(schema) ?? [];
  const own = node["type"] === undefined ? possible : [node["type"]].flat();
  const isComposed = has(node, "$ref", "$dynamicRef", "allOf", "oneOf", "anyOf");
  const isNarrowed = has(node, "enum", "const", "x-brand", "x-extensible-enum");
  const isApart = added.every((type) => !possible.some((it) => it === type));
  const isBare = alternatives.every((it) => Object.keys(it).length === 1);
  const isNull = added.join() === "null";
  const isWiderNumber = own.join() === "integer" && added.join() === "number";

  const canList = writer.version !== "3.0" || isWiderNumber;
  if (!isComposed && own.length > 0 && isApart && isBare && canList && (!isNarrowed || isNull)) {
    if (has(node, "type") || !has(node, "enum", "const")) setTypes(at, own, added, writer);
    if (has(node, "enum", "const")) addValue(at, null, writer);
    return;
  }
  const [list, ...beside] = keywords.filter((key) => key !== "discriminator" || !isApart);
  // A `oneOf` takes only members that no value fits along with an earlier one.
  if (beside.length === 0 && (list === "anyOf" || (list === "oneOf" && isApart && !added.includes("number")))) {
    writer.update(at, { [list]: alternatives });
    const hasInteger = (node[list] as unknown[]).some((it) => JSON.stringify(it) === '{"type":"integer"}');
    if (hasInteger && added.includes("number"))
      writer.removeSelected(at, ".anyOf[?@.type == 'integer' && length(@) == 1]");
    return;
  }
  const [container] = own;
  if (!isComposed && !isNarrowed && isApart && own.length === 1 && (container === "object" || container === "array")) {
    // `properties` and `items` speak only of their own type, so they stay where the backend maintains them.
    writer.remove(at, "type");
    const first =
      container === "array" && writer.hasLooseSchemas ? { type: container, items: {} } : { type: container };
    writer.update(at, { anyOf: [first, ...alternatives] });
    return;
  }
  // References to the schema's own parts move with it.
  const self = `#${fragmentOf(at)}`;
  const text = JSON.stringify(Object.fromEntries(keywords.map((key) => [key, node[key]])));
  const moved: unknown = JSON.parse(text.replaceAll(`"$ref":"${self}/`, () => `"$ref":"${self}/anyOf/0/`));
  // `readOnly` and `writeOnly` on a member do not apply to the union around it.
  const access = flatten([schema]).atoms.findLast((atom) => atom.access)?.access;
  const direction = access && !has(node, `${access}Only`) && { [`${access}Only`]: true };
  const isCovered = !isComposed && !isNarrowed && own.join() === "integer" && added.includes("number");
  writer.remove(at, ...keywords);
  writer.update(at, { anyOf: [...(isCovered ? [] : [moved]), ...alternatives], ...direction });
}
