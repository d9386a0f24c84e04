// Ajv judges values against the spec's own schemas. Nothing here comes from the generator.
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

// biome-ignore lint/suspicious/noExplicitAny: The document is read as it comes.
export type Json = any;

/** Gives the first fault of a value, or nothing for a valid one. */
export type Verdict = (value: unknown) => string | undefined;

const METHODS = ["get", "put", "post", "delete", "patch", "options", "trace"];
const JSON_TYPE = /[/+]json\b/;
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"];
const MAPS = ["properties", "patternProperties"];
const SINGLES = ["items", "additionalProperties", "not", "if", "then", "else", "contains", "propertyNames"];

/** Each operation under its route, such as `GET /pets`. */
export function operationsOf(document: Json): [route: string, operation: Json][] {
  return Object.entries<Json>(document.paths ?? {}).flatMap(([url, item]) =>
    METHODS.filter((it) => item?.[it]).map((it): [string, Json] => [`${it.toUpperCase()} ${url}`, item[it]]),
  );
}

/** Specs write patterns both for the `u` flag and without it. */
function regExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

export class Judge {
  readonly #document: Json;
  readonly #ids = new Map<string, string>();
  readonly #ajv = new Ajv2020({
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false, regExp: Object.assign(regExp, { code: "regExp" }) },
  });

  constructor(document: Json) {
    this.#document = document;
    formats.default(this.#ajv);
  }

  /** Nothing if Ajv cannot compile the schema. */
  schema(schema: Json): Verdict | undefined {
    try {
      const validate = this.#ajv.compile(this.#convert(schema));
      return (value) => {
        if (value === undefined) return "no JSON body";
        return validate(value) ? undefined : this.#ajv.errorsText(validate.errors?.slice(-1));
      };
    } catch {
      return undefined;
    }
  }

  /** Takes a body that meets any success. Nothing unless each success of the operation has a JSON schema. */
  success(operation: Json): Verdict | undefined {
    const schemas = Object.entries<Json>(operation.responses ?? {})
      .filter(([status]) => status.startsWith("2"))
      .map(([, response]) => Object.entries<Json>(this.#resolve(response)?.content ?? {}))
      .map((contents) => contents.flatMap(([type, media]) => (JSON_TYPE.test(type) && media?.schema) || []));
    if (schemas.length === 0 || schemas.some((found) => found.length === 0)) return undefined;
    const distinct = [...new Map(schemas.flat().map((it) => [JSON.stringify(it), it])).values()];
    return this.schema(distinct.length === 1 ? distinct[0] : { anyOf: distinct });
  }

  #target(reference: string): Json {
    const keys = reference.split("/").slice(1);
    const unescaped = keys.map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"));
    return unescaped.reduce((parent, key) => parent?.[key], this.#document);
  }

  #resolve(node: Json): Json {
    return typeof node?.$ref === "string" ? this.#resolve(this.#target(node.$ref)) : node;
  }

  #idOf(reference: string): string {
    let id = this.#ids.get(reference);
    if (!id) {
      id = `urn:schema:${this.#ids.size}`;
      this.#ids.set(reference, id);
      this.#ajv.addSchema({ $id: id, allOf: [this.#convert(this.#target(reference))] });
    }
    return id;
  }

  /** Says in JSON Schema 2020-12 what OpenAPI means by the schema of a response. */
  #convert(schema: Json): Json {
    if (typeof schema !== "object" || schema === null) return schema;
    const { $id, id, $schema, $ref, nullable, discriminator, example, examples, default: _, ...out } = schema;
    if ($ref && this.#document.openapi.startsWith("3.0")) return { $ref: this.#idOf($ref) };
    if ($ref) out.$ref = this.#idOf($ref);
    for (const key of LISTS) if (out[key]) out[key] = out[key].map((it: Json) => this.#convert(it));
    for (const key of SINGLES) if (out[key]) out[key] = this.#convert(out[key]);
    for (const key of MAPS.filter((it) => out[it])) {
      out[key] = Object.fromEntries(Object.entries(out[key]).map(([name, it]) => [name, this.#convert(it)]));
    }
    for (const [flag, bound] of Object.entries({ exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" })) {
      if (typeof out[flag] === "boolean") out[flag] = out[flag] ? out[bound] : undefined;
    }
    if (Array.isArray(out.required)) {
      out.required = out.required.filter((name: string) => !this.#resolve(schema.properties?.[name])?.writeOnly);
    }
    // A discriminator tells apart variants that overlap.
    if (discriminator && out.oneOf && !out.anyOf) [out.anyOf, out.oneOf] = [out.oneOf, undefined];
    return nullable === true ? { if: { type: "null" }, else: out } : out;
  }
}
