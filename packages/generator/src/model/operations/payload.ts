import type { Schema } from "../../normalize/schema.js";
import { flatten, possibleTypes } from "../schemas/all-of.js";

/** What a body's schema asks for, as far as the choice of an encoding goes. */
export function payloadOf(
  schema: Schema | undefined,
): "anything" | "binary" | "string" | "scalar" | "object" | "structure" {
  const types = schema && possibleTypes(schema)?.filter((type) => type !== "null");
  if (!schema || !types?.length) return "anything";
  if (types.join() === "string")
    return flatten([schema]).atoms.some(({ format }) => format === "binary") ? "binary" : "string";
  if (types.join() === "object") return "object";
  return types.includes("object") || types.includes("array") ? "structure" : "scalar";
}

export function allowsString(schema: Schema | undefined): boolean {
  const types = schema && possibleTypes(schema);
  return !types?.length || types.includes("string");
}
