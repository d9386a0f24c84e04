// Reads a raw spec. This folder shares no code with inference, so that it cannot share its blind spots.

export type Json = { [key: string]: unknown };

export function objectOf(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function keysOfPointer(pointer: string): string[] {
  const keys = pointer.split("/").slice(1);
  return keys.map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function resolve(spec: Json, value: unknown, hops = 0): Json {
  const { $ref } = objectOf(value);
  if (typeof $ref !== "string" || hops > 20) return objectOf(value);
  const target = keysOfPointer($ref).reduce<unknown>((holder, key) => objectOf(holder)[key], spec);
  return resolve(spec, target, hops + 1);
}

/** A schema's properties, with those that it inherits. */
export function propertiesOf(spec: Json, value: unknown, depth = 0): Json {
  const { allOf, properties } = resolve(spec, value);
  const inherited = depth < 10 ? listOf(allOf).map((base) => propertiesOf(spec, base, depth + 1)) : [];
  return Object.assign({}, ...inherited, properties);
}

/** The JSON schema of a response or a request body. */
export function bodyOf(spec: Json, message: unknown): Json {
  const content = Object.entries(objectOf(resolve(spec, message)["content"]));
  return resolve(spec, objectOf(content.find(([type]) => /json|\*/.test(type))?.[1])["schema"]);
}
