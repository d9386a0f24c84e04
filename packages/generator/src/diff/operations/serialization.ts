// How values are written into a URL or a form.
import type { FormEncoding } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import type { Serialization } from "../../normalize/api.js";
import { type DiffLocation, intoProperty } from "../location.js";
import type { Comparer } from "../shapes/comparer-interface.js";
import { jsonTypeOf, unwrapShape } from "../shapes/unwrap.js";

const SCALARS = new Set(["string", "number", "boolean", "enum", "binary"]);
const PLAIN: Serialization = { style: "form", explode: true, allowReserved: false };

/**
 * Describes how a value of this JSON type is serialized, in the same words for styles that give the same text.
 * `allowReserved` is ignored, because the server decodes the value either way.
 */
export function serializationOf({ style, explode }: Serialization, jsonType: string): string {
  if (SCALARS.has(jsonType)) return style === "label" || style === "matrix" ? style : "plain text";
  if (style === "deepObject" || (style === "simple" && jsonType === "array")) return style;
  if (!explode) return `${style} without explode`;
  return `${style.endsWith("Delimited") ? "form" : style} with explode`;
}

type Fields = FormEncoding["fields"];

export function compareFields(
  before: Fields,
  after: Fields,
  form: Shape,
  location: DiffLocation,
  comparer: Comparer,
): void {
  const { baseShape } = unwrapShape(form, comparer.before);
  const properties = baseShape.kind === "object" ? baseShape.properties : [];
  for (const name of new Set([...before, ...after].map((field) => field.name))) {
    const property = properties.find((it) => it.name === name);
    // The old client does not send a field that it does not know.
    if (baseShape.kind === "object" && !property) continue;
    const jsonType = property ? jsonTypeOf(unwrapShape(property.shape, comparer.before).baseShape) : "unknown";
    const [old, now] = [before, after].map((fields) => {
      const field = fields.find((it) => it.name === name);
      return field?.json ? "json" : serializationOf(field?.serialization ?? PLAIN, jsonType);
    });
    const here = intoProperty(location, { name, at: location.at });
    if (old !== now) comparer.found.add("serialization-changed", here, `Is now written as ${now}, not as ${old}`);
  }
}

export function covers(range: string, type: string): boolean {
  return range === "*/*" || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
}
