import type { Reader } from "./reader.js";
import type { Schema } from "./schema.js";

/** Warns when a name in `required` differs from a property only in case, `_` or `-`, which is probably a typo. */
export function checkRequired({ at, required = [], properties }: Schema, reader: Reader): void {
  if (!properties || required.every(properties.has, properties)) return;
  const loosely = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");
  for (const name of required) {
    if (properties.has(name)) continue;
    const meant = [...properties.keys()].find((key) => loosely(key) === loosely(name) && !required.includes(key));
    const message = `"${name}" is required, but is none of the properties; it is required all the same.`;
    if (meant) reader.findings.warn("unknown-required", `${at}/required`, message, `Did you mean "${meant}"?`);
  }
}
