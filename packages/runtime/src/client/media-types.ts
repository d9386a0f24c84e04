import type { ByName } from "./operation.js";

/** A media type in lower case and without its parameters; empty if there is none. */
export function essence(type: string | null | undefined): string {
  return (type ?? "").replace(/\s*;.*/, "").toLowerCase();
}

export function typeOf(response: Response): string {
  return essence(response.headers.get("content-type"));
}

export function isJson(type: string): boolean {
  return /[/+]json$/.test(type);
}

export function isHtml(type: string): boolean {
  return type === "text/html" || type === "application/xhtml+xml";
}

/** Whether a type can be sent as it is, unlike a range such as `image/*`. */
export function isConcrete(type: string | undefined): type is string {
  return !!type && !essence(type).includes("*");
}

/** Whether a range, such as `image/*` or `application/*+json`, takes in a type. Both are essences. */
export function covers(range: string, type: string): boolean {
  if (!range.includes("*")) return range === type;
  return type.startsWith(range.slice(0, range.indexOf("*"))) && type.endsWith(range.slice(range.lastIndexOf("*") + 1));
}

/** The choice that fits a type best: the same type, then any JSON for JSON, then the narrowest range. */
export function choose<T>(choices: ByName<T>, fullType: string): T | undefined {
  const type = essence(fullType);
  const compact = (text: string): string => text.replace(/[\s"]/g, "").toLowerCase();
  const tests: ((range: string, key: string) => boolean)[] = [
    // Choices may differ only in a parameter, such as a version.
    (_range, key) => compact(key) === compact(fullType),
    (range) => range === type,
    (range) => isJson(range) && isJson(type),
    (range) => range !== "*/*" && covers(range, type),
    (range) => range === "*/*",
  ];
  for (const fits of tests) {
    const found = Object.entries(choices).find(([key]) => fits(essence(key), key));
    if (found) return found[1];
  }
  return undefined;
}
