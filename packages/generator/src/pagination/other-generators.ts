// Translates the extensions of other generators into the fields of `x-pagination`.
import { OFFSET } from "./counters.js";
import { wordOf } from "./fields.js";

export type Statement = { readonly [key: string]: unknown };

export function objectOf(value: unknown): Statement {
  return typeof value === "object" && value !== null ? (value as Statement) : {};
}

/** A path without its `$.`, `$request.` or `$response.`, and with dots for brackets. */
function dotted(path: unknown): string | undefined {
  if (typeof path !== "string") return undefined;
  return path
    .replace(/\[["']([^"']*)["']\]/g, ".$1")
    .replace(/^\$(?:request|response)?(?:\.|$)/, "")
    .replace(/\[\*\]$/, "");
}

export function fromSpeakeasy({ type, inputs, outputs }: Statement): Statement {
  const input = (role: string): string | undefined => {
    const found = (Array.isArray(inputs) ? inputs : []).map(objectOf).find((it) => it["type"] === role);
    return found && `${found["in"] === "requestBody" ? "body." : ""}${found["name"]}`;
  };
  const output = (name: string): string | undefined => dotted(objectOf(outputs)[name]);
  const items = output("results");
  if (type === "url") return { style: "next-url", next: output("nextUrl"), items };
  if (type === "cursor") {
    const [, list, id] = /^(.*)\[(?:-1:?|\(@\.length ?- ?1\))\]\.?(.*)$/.exec(output("nextCursor") ?? "") ?? [];
    if (list !== undefined) return { style: "last-item", parameter: input("cursor"), items: list, id };
    return { style: "cursor", parameter: input("cursor"), next: output("nextCursor"), items };
  }
  if (type !== "offsetLimit") return { style: type };
  if (!input("page")) return { style: "offset", parameter: input("offset"), items };
  return { style: "page", parameter: input("page"), items, totalPages: output("numPages") };
}

export function fromFern(value: Statement): Statement {
  const at = (name: string): string | undefined => dotted(value[name]);
  const layout = { items: at("results"), hasMore: at("has-next-page") ?? at("has_next_page") };
  const link = at("next_uri") ?? at("next_path");
  if (link !== undefined) return { style: "next-url", next: link, ...layout };
  const offset = at("offset");
  if (offset === undefined) return { style: "cursor", parameter: at("cursor"), next: at("next_cursor"), ...layout };
  // Fern's `offset` stands for page numbers too, so the parameter's name comes before whether it has a `step`.
  const word = wordOf(offset.split(".").at(-1) ?? "");
  const countsItems = OFFSET.test(word) || (!word.includes("page") && value["step"] !== undefined);
  return { style: countsItems ? "offset" : "page", parameter: offset, ...layout };
}

/** `false` for a list that comes whole, and for one whose next page is another operation's. */
export function fromAutoRest(
  { nextLinkName, itemName = "value", operationName }: Statement,
  method: string,
): Statement | false {
  if (nextLinkName === null || operationName !== undefined || method !== "GET") return false;
  return { style: "next-url", next: nextLinkName ?? "nextLink", items: itemName };
}
