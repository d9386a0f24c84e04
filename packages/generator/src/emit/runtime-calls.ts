/** A call whose trailing empty arguments are left out. */
export function call(name: string, ...parts: string[]): string {
  while (parts.at(-1) === "" || parts.at(-1) === "{}" || parts.at(-1) === "[]") parts.pop();
  return `$.${name}(${parts.map((part) => part || "undefined").join(", ")})`;
}
