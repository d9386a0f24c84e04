// A schema for what was seen, from its structure alone.
import type { JsonObject } from "../../load/documents.js";
import { byText } from "../../model/names.js";
import type { Version } from "../../normalize/reader.js";
import type { JsonType } from "../../normalize/schema.js";
import type { Secrets } from "../departures/secrets.js";
import { everySchema } from "../departures/source-schemas.js";
import { type Structure, valuesOf } from "../departures/structure.js";
import type { Spec } from "../judge/spec.js";

/** The usual fields of a body that a spec forgot, which is most often an error. */
const USUAL_NAMES =
  `code count data description detail details error errors field id instance items key kind loc message
  messages msg name ok path reason result results status success text title total type url value`.split(/\s+/);

export class SchemaInference {
  readonly #version: Version;
  readonly #secrets: Secrets;
  readonly #names = new Set(USUAL_NAMES);

  constructor(spec: Spec, version: Version, secrets: Secrets) {
    this.#version = version;
    this.#secrets = secrets;
    for (const { properties } of everySchema(spec.api))
      for (const name of properties?.keys() ?? []) this.#names.add(name);
  }

  schemaOf(structure: Structure): JsonObject {
    const members = this.alternativesOf(structure);
    const [only] = members;
    const schema = members.length > 1 ? { anyOf: members } : (only ?? {});
    if (!structure.types.has("null")) return schema;
    if (this.#version === "2.0" || this.#version === "3.0")
      return { ...(only ? schema : { enum: [null] }), [this.#version === "2.0" ? "x-nullable" : "nullable"]: true };
    if (members.length > 1) return { anyOf: [...members, { type: "null" }] };
    return { ...schema, type: only ? [only["type"], "null"] : "null" };
  }

  /** One schema for each type other than `null`. */
  alternativesOf(structure: Structure): JsonObject[] {
    const { types, items } = structure;
    const isCovered = (type: JsonType): boolean => type === "null" || (type === "integer" && types.has("number"));
    return [...types]
      .filter((type) => !isCovered(type))
      .sort()
      .map((type) => {
        if (type === "array") return { type, items: items ? this.schemaOf(items) : {} };
        if (type !== "object") return { type };
        if (!this.#isMap(structure)) return { type, ...this.membersOf(structure) };
        return { type, additionalProperties: this.schemaOf(valuesOf(structure)) };
      });
  }

  /** `required` and `properties`, without the names in `known`. */
  membersOf({ properties }: Structure, known: ReadonlySet<string> = new Set()): JsonObject {
    const members = [...(properties ?? [])]
      .filter(([name]) => !known.has(name) && !this.#secrets.mayBeIn(name))
      .sort(([a], [b]) => byText(a, b));
    const required = members.filter(([, { always }]) => always).map(([name]) => name);
    const schemas = Object.fromEntries(members.map(([name, { structure }]) => [name, this.schemaOf(structure)]));
    return { ...(required.length > 0 && { required }), ...(members.length > 0 && { properties: schemas }) };
  }

  /** Keys such as `alice` and `bob` look like names. They are data when most are new and their values are alike. */
  #isMap({ properties, values }: Structure): boolean {
    if (values || !properties?.size) return Boolean(values);
    const names = [...properties.keys()];
    if (names.some((name) => this.#secrets.mayBeIn(name))) return true;
    const kinds = [...properties.values()].flatMap(({ structure }) => [...structure.types]);
    const alike = new Set(kinds.filter((type) => type !== "null").map((it) => (it === "integer" ? "number" : it)));
    return alike.size <= 1 && names.filter((name) => this.#names.has(name)).length * 2 < names.length;
  }
}
