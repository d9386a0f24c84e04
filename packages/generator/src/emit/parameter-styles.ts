// The runtime's function that writes a parameter or a field.
import type { Parameter } from "../model/model.js";
import { SEPARATORS } from "../model/operations/responses.js";
import type { Location, Serialization } from "../normalize/api.js";
import { literal } from "./encoders.js";

/** The smaller function that can replace a style when the value is a scalar. */
const SCALAR_STYLES: ReadonlyMap<string, string> = new Map([
  ["$.simple", "$.simpleScalar"],
  ["$.simpleExploded", "$.simpleScalar"],
  ["$.form", "$.formScalar"],
  ["$.commaDelimited", "$.formScalar"],
]);

function styleOf({ style, explode }: Serialization, location: Location): string {
  switch (style) {
    case "simple":
    case "label":
    case "matrix":
      return `$.${style}${explode ? "Exploded" : ""}`;
    case "form":
      return explode ? "$.form" : "$.commaDelimited";
    case "cookie":
      return `$.verbatim(${explode ? "$.form" : "$.commaDelimited"})`;
    case "deepObject":
      return "$.deepObject";
    default:
      return location !== "query"
        ? `$.joined(${literal(SEPARATORS[style] ?? ",")})`
        : explode
          ? "$.form"
          : `$.${style}`;
  }
}

export function serializer(serialization: Serialization, location: Location, json: boolean): string {
  const { innerSeparators } = serialization;
  const outer = styleOf(serialization, location);
  const style = json
    ? `$.asJson(${outer})`
    : innerSeparators
      ? `$.nested(${outer}, ${literal(innerSeparators)})`
      : outer;
  if (serialization.spansSegments) return `$.segments(${style})`;
  return serialization.allowReserved && location !== "header" && serialization.style !== "cookie"
    ? `$.allowReserved(${style})`
    : style;
}

export function parameterStyle({ serialization, in: location, encoding, isScalar }: Parameter): string {
  const style = serializer(serialization, location, encoding.kind === "json");
  return (isScalar && SCALAR_STYLES.get(style)) || style;
}
