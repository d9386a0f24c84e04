import type { Schema } from "../../normalize/schema.js";
import { flatten, possibleTypes } from "../schemas/all-of.js";

/** What a body's schema asks for, as far as the choice of an encoding goes. */
export function payloadOf(
  schema: Schema | undefined,
): "anything" | "binary" | "string" | "scalar" | "object" | "structure" {
  const possible = schema && possibleTypes(schema);
  const types = possible?.includes("null") ? possible.filter((type) => type !== "null") : possible;
  if (!schema || !types?.length) return "anything";
  const only = types.length === 1 ? types[0] : undefined;
  if (only === "string") return flatten([schema]).atoms.some(({ format }) => format === "binary") ? "binary" : "string";
  if (only === "object") return "object";
  return types.includes("object") || types.includes("array") ? "structure" : "scalar";
}

export function allowsString(schema: Schema | undefined): boolean {
  const types = schema && possibleTypes(schema);
  return !types?.length || types.includes("string");
}
