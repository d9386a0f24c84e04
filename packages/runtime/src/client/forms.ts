// `application/x-www-form-urlencoded` as a body or as a whole query string, and the other whole query strings.
import { refuse } from "./failures.js";
import type { BodyEncoder, Style, Styles } from "./operation.js";
import { form } from "./parameter-styles.js";
import { isContainer, isPresent, own, toJson, toText } from "./values.js";

/** A field without a style is written by its default content type, which for an object is JSON. */
const unstyled: Style = (value, name, encode, place) =>
  form(Array.isArray(value) ? value : [value], name, encode, place);

export function formQuery(styles?: Styles): (fields: unknown) => string[] {
  return (fields) => {
    if (!isContainer(fields) || Array.isArray(fields)) return refuse("must be an object");
    return Object.entries(fields).flatMap(([name, value]) => {
      const style = (own(styles, name) as Style | undefined) ?? unstyled;
      return isPresent(value) ? style(value, name, encodeURIComponent, "query") : [];
    });
  };
}

export function jsonQuery(value: unknown): string[] {
  return [encodeURIComponent(toJson(value))];
}

export function textQuery(value: unknown): string[] {
  return [encodeURIComponent(toText(value))];
}

export function formBody(styles?: Styles): BodyEncoder {
  const pairs = formQuery(styles);
  return (body) =>
    body === null ? undefined : { content: pairs(body).join("&"), type: "application/x-www-form-urlencoded" };
}
