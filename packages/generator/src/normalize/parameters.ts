import type { Place } from "../diagnostics/findings.js";
import { isObject } from "../load/documents.js";
import type { Location, Parameter } from "./api.js";
import { readContent, readSerialization } from "./content.js";
import type { Definitions } from "./definitions.js";
import { checkSpelling } from "./misspellings.js";
import { docOf, isTrue, type Located, type Reader, textOf } from "./reader.js";
import { Schema, schemaWith } from "./schema.js";
import { readSchema } from "./schema-object.js";
import { collectionFormatOf } from "./swagger.js";
import { readBrand } from "./x-brand.js";

const LOCATIONS: readonly Location[] = ["path", "query", "header", "cookie", "querystring"];

export interface ListedParameter extends Located {
  /** The reference that led here, if one did. */
  readonly use: Located | undefined;
}

/** The path item's parameters and the operation's, where the operation's replace those of the same name. */
export function parametersOf(owners: readonly Located[], { reader }: Definitions): ListedParameter[] {
  const byKey = new Map<string, ListedParameter>();
  for (const owner of owners) {
    if (!owner.value["parameters"]) continue;
    const at = `${owner.at}/parameters`;
    reader.list(owner.value["parameters"], at).forEach((entry, index) => {
      const usedAt = `${at}/${index}`;
      const parameter = reader.object(entry, usedAt);
      if (!parameter) return;
      const { in: location, name } = parameter.value;
      const isAlone = location === "body" || location === "querystring";
      const key = `${location} ${isAlone ? "" : location === "header" ? String(name).toLowerCase() : name}`;
      const use = entry !== parameter.value && isObject(entry) ? { value: entry, at: usedAt } : undefined;
      byKey.set(key, { value: parameter.value, at: parameter.at, use });
    });
  }
  return [...byKey.values()];
}

export function readParameter(source: Located, scope: Definitions): Parameter | undefined {
  const name = textOf(source.value["name"]);
  const location = LOCATIONS.find((known) => known === String(source.value["in"]).toLowerCase());
  if (name && location) return readValue(source, name, location, scope);
  const cause = name ? `is in ${JSON.stringify(source.value["in"])}, which is no location` : "has no name";
  const mend = `Give it a name and one of these as "in": ${LOCATIONS.join(", ")}.`;
  scope.reader.findings.warn("invalid-parameter", source.at, `This parameter ${cause}; it is left out.`, mend);
  return undefined;
}

/** Reads a Parameter Object or a Header Object. */
export function readValue(source: Located, name: string, location: Location, scope: Definitions): Parameter {
  const { value, at } = source;
  const media = value["content"] ? readContent(source, scope)[0] : undefined;
  // Swagger has the schema's keywords on the parameter itself, and some later specs still do.
  const isOwnSchema = !media && value["schema"] === undefined;
  const schema = media
    ? (media.schema ?? new Schema(at))
    : readSchema(isOwnSchema ? value : value["schema"], isOwnSchema ? at : `${at}/schema`, scope);
  if (!("type" in value)) checkSpelling(source, "parameter", scope.reader);
  const doc = docOf(value);
  return {
    at,
    usedAt: undefined,
    name,
    in: location,
    required: location === "path" || isTrue(value["required"]),
    doc:
      doc && schema.doc
        ? { ...doc, text: doc.text ?? schema.doc.text, default: schema.doc.default }
        : (doc ?? schema.doc),
    schema: isOwnSchema || value["x-brand"] === undefined ? schema : branded(schema, source, scope),
    serialization:
      scope.reader.version === "2.0"
        ? collectionFormatOf(value, location)
        : readSerialization(value, at, location, scope.reader),
    media,
  };
}

/** A shared parameter as one operation lists it. `x-brand` beside the reference brands that use alone. */
export function asUsed(parameter: Parameter, use: Located, scope: Definitions): Parameter {
  const schema = use.value["x-brand"] === undefined ? parameter.schema : branded(parameter.schema, use, scope);
  return { ...parameter, usedAt: use.at, schema };
}

function branded(schema: Schema, { value, at }: Located, { reader }: Definitions): Schema {
  const wrapper = schemaWith(at, { allOf: [schema] });
  readBrand(wrapper, value, reader);
  return wrapper;
}

/** `/users/:id` is a router's spelling of `/users/{id}`, when such a parameter is declared. */
export function withBraces(path: string, at: Place, declared: readonly Parameter[], { findings }: Reader): string {
  if (!path.includes("/:")) return path;
  return path.replace(/(?<=\/):(\w+)/g, (written, name: string) => {
    if (path.includes(`{${name}}`) || !declared.some((it) => it.in === "path" && it.name === name)) return written;
    findings.warn("path-syntax", at, `"${written}" in the path is read as {${name}}.`, `Write {${name}}.`);
    return `{${name}}`;
  });
}

/** Makes the path parameters agree with the template, which is what the server goes by. */
export function fitToPath(path: string, at: Place, declared: Parameter[], { reader }: Definitions): Parameter[] {
  const names = (templateOf(path, declared).match(/\{[^{}]+\}/g) ?? []).map((braced) => braced.slice(1, -1));
  const inPath = declared.filter((parameter) => parameter.in === "path");
  const others = declared.filter((parameter) => parameter.in !== "path");
  // As a rule, the spec lists them as the path does.
  if (
    names.length === inPath.length &&
    names.every(
      (name, index) => names.indexOf(name) === index && inPath[index]?.name === name && templateName(name) === name,
    )
  )
    return inPath.concat(others);
  const used = new Set<Parameter>();
  const fitted = [...new Set(names)].map((name): Parameter => {
    const bare = templateName(name);
    const found = inPath.find((parameter) => parameter.name === name || parameter.name === bare);
    if (found) {
      used.add(found);
      // `{+name}` and `{name+}` are how gateways spell a value that spans segments.
      return found.name === name ? found : { ...found, serialization: { ...found.serialization, spansSegments: true } };
    }
    const message = `The path has {${name}}, but no parameter declares it; it is read as a string.`;
    reader.findings.warn("undeclared-path-parameter", at, message, `Add a parameter "${name}" with in: path.`);
    const serialization = { style: "simple", explode: false, allowReserved: false } as const;
    const schema = schemaWith(at, { types: ["string"] });
    return { at, name, in: "path", required: true, doc: undefined, schema, serialization, media: undefined };
  });
  for (const parameter of inPath) {
    if (used.has(parameter)) continue;
    const message = `The path ${path} has no {${parameter.name}}; this parameter is left out.`;
    reader.findings.warn("unused-path-parameter", parameter.at, message, "Add it to the path, or remove it.");
  }
  return [...fitted, ...others];
}

/** A path without its fragment, which only tells operations apart, and without query pairs that parameters write. */
export function templateOf(path: string, parameters: readonly Parameter[]): string {
  if (!/[#?]/.test(path)) return path;
  const [route = "", ...query] = path.replace(/#[^/]*$/, "").split("?");
  const isWritten = (pair: string): boolean =>
    pair.includes("{") && parameters.some((it) => it.in === "query" && it.name === pair.split("=")[0]);
  const fixed = query
    .join("?")
    .split("&")
    .filter((pair) => pair && !isWritten(pair));
  return fixed.length > 0 ? `${route}?${fixed.join("&")}` : route;
}

export function templateName(written: string): string {
  return written.replace(/^\+|[+*]$/g, "");
}
