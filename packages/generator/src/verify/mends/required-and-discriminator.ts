// Mends of `required` and of tagged unions.
import { inside, keysOf, type Place } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../../load/documents.js";
import { nameLiteral } from "../../load/overlay/print.js";
import { typeName } from "../../model/names.js";
import { flatten } from "../../model/schemas/all-of.js";
import type { Fault } from "../departures/fault.js";
import type { Structure } from "../departures/structure.js";
import { valueAt } from "./copy.js";
import type { SchemaInference } from "./infer-schema.js";
import { step } from "./json-paths.js";
import { sharedBrands } from "./shared-brands.js";
import type { ActionWriter } from "./writer.js";

function isEmpty(value: unknown): boolean {
  return value === "" || (typeof value === "object" && value !== null && Object.keys(value).length === 0);
}

/**
 * Removes `required` only while it passes `test`, so that the names which the backend adds later are spared. A filter
 * cannot ask for a key. If it would also select another keyword, the schema is picked from among its siblings instead.
 */
function removeRequired(
  at: Place,
  name: string,
  test: (path: string) => string,
  isAlone: boolean,
  writer: ActionWriter,
): void {
  if (isAlone) {
    writer.removeSelected(at, `[?${test("@")}]`);
  } else if (keysOf(at).length > 0 && valueAt(inside(`${at}/properties`, name), writer.documents) !== undefined) {
    const filter = `${test("@.required")} && @.properties${step(name)}`;
    writer.removeSelected(at.slice(0, at.lastIndexOf("/")), `[?${filter}].required`);
  }
}

export function makeOptional(at: Place, name: string, writer: ActionWriter): void {
  const node = writer.objectAt(at);
  const property = inside(`${at}/properties`, name);
  if (valueAt(`${property}/required`, writer.documents) === true) writer.remove(property, "required");
  const { required } = node;
  const isAlone = (like: (value: unknown) => boolean): boolean => Object.values(node).filter(like).length === 1;
  if (required === name)
    removeRequired(
      at,
      name,
      (path) => `${path} == ${nameLiteral(name)}`,
      isAlone((it) => it === name),
      writer,
    );
  if (!Array.isArray(required)) return;
  // YAML reads an unquoted name such as 404 as a number.
  const written = required.find((it) => String(it) === name);
  if (written === undefined) return;
  writer.removeSelected(at, `.required[?@ == ${typeof written === "string" ? nameLiteral(written) : written}]`);
  if (required.length > 0 || !writer.hasLooseSchemas) return;
  writer.description = "Before OpenAPI 3.1, required may not be empty.";
  removeRequired(at, name, (path) => `length(${path}) == 0`, isAlone(isEmpty), writer);
}

function listKeyOf(node: JsonObject): string | undefined {
  return Object.keys(node).find((key) => (key === "oneOf" || key === "anyOf") && Array.isArray(node[key]));
}

/** The members that only the mapping names join the list, or they would go with it. */
export function dropDiscriminator({ at, choice }: Fault & { cause: "absent-tag" }, writer: ActionWriter): void {
  const listed = new Set(choice.choices?.[0]?.members.flatMap((member) => flatten([member]).definitions));
  const mapped = [...new Set(choice.discriminator?.mapping.values())].filter((it) => !listed.has(it));
  const key = listKeyOf(writer.objectAt(choice.at));
  if (key && mapped.length > 0)
    writer.update(choice.at, { [key]: mapped.map((it) => writer.reference(it.at, choice.at)) });
  writer.remove(at, "discriminator");
}

export function addVariant(
  { at, holder, property, tag }: Fault & { cause: "unknown-tag" },
  structure: Structure,
  inference: SchemaInference,
  writer: ActionWriter,
): void {
  const { atoms } = flatten([holder]);
  const shared = new Set([property, ...atoms.flatMap((atom) => [...(atom.properties?.keys() ?? [])])]);
  const { required = [], properties } = inference.membersOf(structure, shared);
  const own = { type: typeof tag, ...(writer.hasLooseSchemas ? { enum: [tag] } : { const: tag }) };
  const brands = sharedBrands(holder.choices?.[0]?.members ?? [], structure);
  const variantAt = (from: Place): JsonObject => {
    const seen = Object.entries((properties ?? {}) as JsonObject).map(([name, inferred]) => {
      const branded = brands.get(name);
      if (!branded) return [name, inferred];
      const isAlias = Object.keys(writer.objectAt(branded.at)).join() === "$ref";
      return [name, writer.reference((isAlias && branded.ref?.at) || branded.at, from)];
    });
    return {
      type: "object",
      required: [property, ...(required as string[])],
      properties: { [property]: own, ...Object.fromEntries(seen) },
    };
  };
  const key = listKeyOf(writer.objectAt(at));
  if (key && !holder.discriminator) {
    writer.update(at, { [key]: [variantAt(at)] });
    return;
  }
  // A discriminator takes only named schemas.
  const base = at.replace(/\/allOf\/\d+$/, "");
  const isListed = /#\/(?:components\/schemas|definitions)\/[^/]+$/.test(base);
  const document = isListed || key ? at.slice(0, at.indexOf("#") + 1) : "#";
  const path = writer.version === "2.0" ? ["definitions"] : ["components", "schemas"];
  const section = isListed ? base.slice(0, base.lastIndexOf("/")) : path.reduce(inside, document);
  const existing = valueAt(section, writer.documents);
  let name = `${isListed ? keysOf(base).at(-1) : "Variant"}${typeName(String(tag))}`;
  while (isObject(existing) && name in existing) name += "_";
  const variant = variantAt(section);
  const schema = key ? variant : { allOf: [writer.reference(base, section), variant] };
  if (isObject(existing)) writer.update(section, { [name]: schema });
  else
    writer.update(
      document,
      path.reduceRight<JsonObject>((inner, step) => ({ [step]: inner }), { [name]: schema }),
    );
  const isMapped = isObject(writer.objectAt(at)["discriminator"]);
  if (!key && !isMapped) return;
  const reference = writer.reference(inside(section, name), at);
  const mapping = isMapped && { discriminator: { mapping: { [String(tag)]: reference.$ref } } };
  writer.update(at, { ...(key && { [key]: [reference] }), ...mapping });
}
