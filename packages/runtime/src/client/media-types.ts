import type { ByName } from "./operation.js";

/** A media type in lower case and without its parameters; empty if there is none. */
export function essence(type: string | null | undefined): string {
  return (type ?? "").replace(/\s*;.*/, "").toLowerCase();
}

/** A media type's parameters, in lower case and without quotes. */
function parametersOf(type: string): [name: string, value: string][] {
  const found = type.toLowerCase().matchAll(/;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;,]*))/g);
  return Array.from(found, ([, name = "", quoted, bare = ""]) => [name, quoted ?? bare]);
}

export function parameterOf(type: string, name: string): string | undefined {
  return parametersOf(type).find(([key]) => key === name)?.[1] || undefined;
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
  // Choices may differ only in parameters, such as a version. A parameter that agrees favours a choice, one that is
  // missing counts against it, and one that differs all but rules it out.
  const agreement = (key: string): number =>
    parametersOf(key).reduce((sum, [name, value]) => {
      const given = parameterOf(fullType, name);
      return sum + (given === value ? 10 : given === undefined ? -1 : -100);
    }, 0);
  const tests: ((range: string) => boolean)[] = [
    (range) => range === type,
    (range) => isJson(range) && isJson(type),
    (range) => range !== "*/*" && covers(range, type),
    (range) => range === "*/*",
  ];
  for (const fits of tests) {
    const fitting = Object.entries(choices).filter(([key]) => fits(essence(key)));
    const [best] = fitting.sort(([a], [b]) => agreement(b) - agreement(a));
    if (best) return best[1];
  }
  return undefined;
}
