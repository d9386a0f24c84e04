// How values are written into a URL or a form.
import type { FormEncoding } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import type { Serialization } from "../../normalize/api.js";
import type { ShapeComparer } from "../shapes/comparer.js";
import { familyOf, peel } from "../shapes/layers.js";
import { intoProperty, type Site } from "../site.js";

const SCALARS = new Set(["string", "number", "boolean", "enum", "binary"]);
const PLAIN: Serialization = { style: "form", explode: true, allowReserved: false };

/** Equal for styles that write a value of this family alike. A server decodes what `allowReserved` would spare. */
export function writingOf({ style, explode }: Serialization, family: string): string {
  if (SCALARS.has(family)) return style === "label" || style === "matrix" ? style : "plain text";
  if (style === "deepObject" || (style === "simple" && family === "array")) return style;
  if (!explode) return `${style} without explode`;
  return `${style.endsWith("Delimited") ? "form" : style} with explode`;
}

type Fields = FormEncoding["fields"];

export function compareFields(before: Fields, after: Fields, form: Shape, site: Site, comparer: ShapeComparer): void {
  const { core } = peel(form, comparer.before);
  const properties = core.kind === "object" ? core.properties : [];
  for (const name of new Set([...before, ...after].map((field) => field.name))) {
    const property = properties.find((it) => it.name === name);
    // The old client does not send a field that it does not know.
    if (core.kind === "object" && !property) continue;
    const family = property ? familyOf(peel(property.shape, comparer.before).core) : "unknown";
    const [old, now] = [before, after].map((fields) => {
      const field = fields.find((it) => it.name === name);
      return field?.json ? "json" : writingOf(field?.serialization ?? PLAIN, family);
    });
    const here = intoProperty(site, { name, at: site.at });
    if (old !== now) comparer.found.add("serialization-changed", here, `Is now written as ${now}, not as ${old}`);
  }
}

/** Without parameters such as `charset`. */
export function essenceOf({ type }: { readonly type: string }): string {
  return type.replace(/;.*/s, "").trim().toLowerCase();
}

export function covers(range: string, type: string): boolean {
  return range === "*/*" || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
}
