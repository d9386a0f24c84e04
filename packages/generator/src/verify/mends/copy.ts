import { inside, keysOf, type Place } from "../../diagnostics/findings.js";
import { documentKeyOf } from "../../diagnostics/location.js";
import type { Documents, JsonObject, Resolution } from "../../load/documents.js";
import { keyOfSegment } from "../../load/pointer.js";
import { trailTo } from "../../model/inference/updates.js";

export function valueAt(at: Place, documents: Documents): unknown {
  return trailTo(at, documents).at(-1);
}

/** Documents that can be changed without changing these. Each is copied when it is first asked for. */
export function copyOf(documents: Documents): Documents {
  const roots = new Map<string, unknown>();
  const rootOf = (key: string): unknown => {
    if (!roots.has(key)) roots.set(key, structuredClone(valueAt(`${key}#`, documents)));
    return roots.get(key);
  };
  const found = (at: Place): Resolution | undefined => {
    const step = (outer: unknown, key: string): unknown => (outer as JsonObject | undefined)?.[key];
    const value = keysOf(at).reduce(step, rootOf(documentKeyOf(at)));
    return value === undefined ? undefined : { found: true, value, at };
  };
  return {
    ...documents,
    root: rootOf("") as JsonObject,
    resolve(reference, from) {
      const original = documents.resolve(reference, from);
      if (original.found) {
        const problem = { code: "unresolved-reference", message: `"${reference}" has been moved.` };
        return found(original.at) ?? { found: false, problem };
      }
      // The reference may lead to something that has been added since.
      const [file = "", pointer = ""] = reference.split("#");
      const whole = documents.resolve(`${file}#`, from);
      const keys = pointer.split("/").slice(1).map(keyOfSegment);
      return (whole.found && keys.length > 0 && found(keys.reduce<Place>(inside, whole.at))) || original;
    },
  };
}
