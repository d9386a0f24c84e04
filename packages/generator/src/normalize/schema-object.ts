import { inside, type Place } from "../diagnostics/findings.js";
import { isObject, type JsonObject } from "../load/documents.js";
import { isConstraint, readConstraint } from "./constraints.js";
import { readEnumLabels, readTitledConstants } from "./enum-labels.js";
import { repairEnumMismatch } from "./enum-mismatch.js";
import { readEnum, readExtensibleValues, readValue, repairEnumNumbers } from "./enum-values.js";
import { warnIfMisspelled } from "./misspellings.js";
import { readPattern } from "./patterns/index.js";
import { docOf, isTrue, textOf } from "./reader.js";
import { checkRequired } from "./required.js";
import { type Conditions, Schema, schemaWith, slimSchema } from "./schema.js";
import type { SchemaScope } from "./schema-scope.js";
import { readTypes } from "./type-keyword.js";
import { foldNullMember, readDiscriminator } from "./union-keywords.js";
import { narrowNumberOrText, readBrand } from "./x-brand.js";

/** Reads a Schema Object of any version. */
export function readSchema(source: unknown, at: Place, outer: SchemaScope): Schema {
  const scope = outer.reader.documents.hasDynamicAnchors ? outer.within({ value: source, at }) : outer;
  const schema = isSlim(source) ? slimSchema(at) : new Schema(at);
  if (!isObject(source)) {
    if (source === false) schema.types = [];
    else if (source !== true) {
      const message = "This is no schema, so its type is unknown.";
      scope.reader.findings.warn("invalid-schema", at, message, "Write an object such as { type: string }.");
    }
    return schema;
  }
  schema.source = source;
  for (const keyword in source) {
    // Most schemas have no other keywords than these two.
    if (keyword === "type") readTypes(schema, source[keyword], scope.reader);
    else if (keyword === "format") schema.format = schema.format === "binary" ? "binary" : textOf(source[keyword]);
    else readKeyword(schema, keyword, source, scope);
  }
  if (schema.values) readEnumLabels(schema, source, scope.reader);
  if (schema.values) repairEnumNumbers(schema, scope.reader);
  if (schema.values) repairEnumMismatch(schema, scope.reader);
  if (schema.isSlim) return schema;
  // The repair may have moved the values to the items.
  if (schema.labels && !schema.values && schema.items?.values) schema.items.labels ??= schema.labels;
  if (schema.choices) readTitledConstants(schema, scope.reader);
  if (schema.choices) foldNullMember(schema);
  if (schema.required && schema.properties) checkRequired(schema, scope.reader);
  if (schema.brand) narrowNumberOrText(schema);
  if (schema.types && (schema.ref || schema.allOf || schema.choices)) {
    schema.typesAreHint = scope.reader.hasLooseSchemas && !schema.properties;
    // When `null` is listed beside `allOf`, `oneOf` or `anyOf`, the author means to allow it, even if the subschemas do
    // not.
    if (schema.types.includes("null") && !schema.values) schema.nullable ??= "here";
  }
  return schema;
}

const SLIM_KEYWORDS = new Set(["format", "description", "title", "default", "example", "examples", "nullable", "enum"]);
const SCALAR_TYPES = new Set<unknown>(["string", "integer", "number", "boolean"]);

function isSlim(source: unknown): boolean {
  if (!isObject(source)) return false;
  for (const keyword in source) {
    if (keyword === "type" ? !SCALAR_TYPES.has(source[keyword]) : !SLIM_KEYWORDS.has(keyword)) return false;
  }
  return true;
}

function readKeyword(schema: Schema, keyword: string, source: JsonObject, scope: SchemaScope): void {
  const value = source[keyword];
  const { reader } = scope;
  const { at } = schema;
  switch (keyword) {
    case "description":
    case "title":
    case "default":
    case "deprecated":
      // A title often only repeats the name, so it is used only when there is no description.
      schema.doc ??= docOf(source, source["description"] ? undefined : source["title"]);
      return;
    case "example":
    case "examples":
      return;
    case "nullable":
    case "x-nullable":
      if (isTrue(value)) schema.nullable = "always";
      return;
    case "$ref":
      if (typeof value === "string") schema.ref = scope.referenced(value, at);
      else reader.ignore(value, `${at}/$ref`, "a reference");
      return;
    case "$dynamicRef":
      readDynamicRef(schema, value, scope);
      return;
    case "contentEncoding":
      schema.contentEncoding = textOf(value);
      return;
    case "contentMediaType":
      schema.contentMediaType = textOf(value);
      if (!source["contentEncoding"] && !/^text\/|json|\bxml\b/i.test(String(value))) schema.format ??= "binary";
      if (/json/i.test(String(value)) && !source["contentEncoding"]) schema.contentSchema ??= new Schema(at);
      return;
    case "contentSchema":
      schema.contentSchema = readSchema(value, `${at}/contentSchema`, scope);
      return;
    case "enum":
      readEnum(schema, source, reader);
      return;
    case "const":
      schema.values ??= [readValue(value, `${at}/const`, source, reader)];
      schema.isConstant = true;
      return;
    case "x-extensible-enum":
      if (Array.isArray(value) && value.length > 0)
        schema.values ??= readExtensibleValues(value, `${at}/${keyword}`, source, reader);
      schema.openValues ||= Boolean(value);
      return;
    case "x-ms-enum":
      schema.openValues ||= isObject(value) && isTrue(value["modelAsString"]);
      return;
    case "x-enumFlags":
      // In a flags enum the values are bits, so any sum of them is valid too.
      schema.openValues ||= value === true;
      return;
    case "readOnly":
    case "writeOnly":
      if (!isTrue(value)) return;
      // A property that is both `readOnly` and `writeOnly` would appear in neither requests nor responses.
      if (schema.access) schema.access = undefined;
      else schema.access = keyword === "readOnly" ? "read" : "write";
      return;
    case "properties":
      readProperties(schema, value, scope);
      return;
    case "required":
      if (typeof value === "boolean") return;
      addRequired(schema, typeof value === "string" ? [value] : reader.list(value, `${at}/required`).map(String));
      return;
    case "additionalProperties":
    case "propertyNames":
      schema[keyword] = readSchema(value, `${at}/${keyword}`, scope);
      return;
    case "patternProperties":
      readPatternProperties(schema, value, scope);
      return;
    case "items":
      readItems(schema, source, scope);
      return;
    case "prefixItems":
      schema.prefixItems = readList(value, `${at}/prefixItems`, scope);
      return;
    case "allOf":
      // Referenced schemas are put first, whatever their order in the list, so that inline schemas override them.
      schema.allOf = [...(schema.allOf ?? []), ...readList(value, `${at}/allOf`, scope)].sort(
        (a, b) => Number(!a.ref) - Number(!b.ref),
      );
      return;
    case "oneOf":
    case "anyOf": {
      const members = readList(value, `${at}/${keyword}`, scope);
      if (members.length > 0) schema.choices = [...(schema.choices ?? []), { members, exclusive: keyword === "oneOf" }];
      return;
    }
    case "not":
    case "if":
    case "then":
    case "else":
    case "unevaluatedProperties":
    case "unevaluatedItems":
      conditionsOf(schema)[keyword] = readSchema(value, `${at}/${keyword}`, scope);
      return;
    case "contains": {
      const [min, max] = [source["minContains"], source["maxContains"]];
      conditionsOf(schema).contains = {
        schema: readSchema(value, `${at}/contains`, scope),
        min: Number.isFinite(min) ? Number(min) : 1,
        max: Number.isFinite(max) ? Number(max) : undefined,
      };
      return;
    }
    case "dependencies":
    case "dependentRequired":
    case "dependentSchemas":
      readDependents(schema, value, `${at}/${keyword}`, scope);
      return;
    case "discriminator":
      schema.discriminator = readDiscriminator(value, `${at}/discriminator`, scope);
      return;
    case "x-discriminator-value":
    case "x-ms-discriminator-value":
      schema.tag = textOf(source["x-discriminator-value"] ?? value);
      return;
    case "x-brand":
      readBrand(schema, source, reader);
      return;
    default:
      if (isConstraint(keyword)) readConstraint(schema, keyword, source, reader);
      else warnIfMisspelled(keyword, "schema", { value: source, at }, reader);
  }
}

function readList(value: unknown, at: Place, scope: SchemaScope): Schema[] {
  return scope.reader.list(value, at).map((item, index) => readSchema(item, `${at}/${index}`, scope));
}

function addRequired(schema: Schema, names: string[]): void {
  if (!schema.required && names.length > 0) schema.required = names;
  else for (const name of names) schema.required?.push(name);
}

function conditionsOf(schema: Schema): Conditions {
  schema.conditions ??= {};
  return schema.conditions;
}

function readProperties(schema: Schema, value: unknown, scope: SchemaScope): void {
  const map = scope.reader.object(value, `${schema.at}/properties`);
  if (!map) return;
  schema.properties = new Map();
  const sources = map.value;
  for (const name in sources) {
    const source = sources[name];
    const at = inside(map.at, name);
    schema.properties.set(name, readSchema(source, at, scope));
    if (isObject(source) && source["required"] === true) {
      addRequired(schema, [name]);
      const message = `"required: true" does not belong on a property; "${name}" is read as required.`;
      scope.reader.findings.warn("misplaced-required", at, message, "List it under the object's own required.");
    }
  }
}

function readPatternProperties(schema: Schema, value: unknown, scope: SchemaScope): void {
  const map = scope.reader.object(value, `${schema.at}/patternProperties`);
  if (!map) return;
  schema.patternProperties = new Map();
  for (const [source, member] of Object.entries(map.value)) {
    const at = inside(map.at, source);
    const pattern = readPattern(source, at, scope.reader);
    // If a pattern cannot be read, we cannot tell which keys it matches, so any key may hold any value.
    schema.patternProperties.set(pattern ?? "", pattern === undefined ? new Schema(at) : readSchema(member, at, scope));
  }
}

function readItems(schema: Schema, source: JsonObject, scope: SchemaScope): void {
  const value = source["items"];
  const at = `${schema.at}/items`;
  if (!Array.isArray(value)) {
    schema.items = readSchema(value, at, scope);
    return;
  }
  const members = readList(value, at, scope);
  if ("additionalItems" in source) {
    schema.items = readSchema(source["additionalItems"], `${schema.at}/additionalItems`, scope);
  } else if (members.length === 1 && source["maxItems"] !== 1) {
    const message = "A list of one schema under items is read as the schema of every item.";
    scope.reader.findings.warn("items-list", at, message, "Write the schema without the list, or use prefixItems.");
    schema.items = members[0];
    return;
  }
  schema.prefixItems = members;
}

function readDependents(schema: Schema, value: unknown, at: Place, scope: SchemaScope): void {
  const conditions = conditionsOf(schema);
  conditions.dependents ??= [];
  for (const [name, source] of Object.entries(scope.reader.object(value, at)?.value ?? {})) {
    const dependent = Array.isArray(source)
      ? schemaWith(inside(at, name), { required: source.map(String) })
      : readSchema(source, inside(at, name), scope);
    conditions.dependents.push([name, dependent]);
  }
}

function readDynamicRef(schema: Schema, value: unknown, scope: SchemaScope): void {
  if (typeof value !== "string") {
    scope.reader.ignore(value, `${schema.at}/$dynamicRef`, "a reference");
    return;
  }
  const ref = scope.referenced(value, schema.at, "$dynamicRef");
  schema.allOf = [...(schema.allOf ?? []), schemaWith(schema.at, { ref })];
}
