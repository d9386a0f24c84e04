const EMPTY = ["", "{}", "[]"];

/** A call whose trailing empty arguments are left out. */
export function call(name: string, ...parts: string[]): string {
  let length = parts.length;
  while (length > 0 && EMPTY.includes(parts[length - 1] as string)) length--;
  let list = "";
  for (let index = 0; index < length; index++) list += (index > 0 ? ", " : "") + (parts[index] || "undefined");
  return `$.${name}(${list})`;
}
