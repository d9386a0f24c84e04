import { inside, keysOf, type Place } from "../../diagnostics/findings.js";
import { documentKeyOf } from "../../diagnostics/location.js";
import type { Documents, JsonObject, Resolution } from "../../load/documents.js";
import { keyOfSegment } from "../../load/references/json-pointer.js";
import { valuesOnPathTo } from "../../load/references/path-to-place.js";

export function valueAt(at: Place, documents: Documents): unknown {
  return valuesOnPathTo(at, documents).at(-1);
}

/** Documents that can be changed without changing these. Each is copied when it is first asked for. */
export function copyOf(documents: Documents): Documents {
  const roots = new Map<string, unknown>();
  const rootOf = (key: string): unknown => {
    if (!roots.has(key)) roots.set(key, structuredClone(valueAt(`${key}#`, documents)));
    return roots.get(key);
  };
  const found = (at: Place): Resolution | undefined => {
    const step = (outer: unknown, key: string): unknown =>
      typeof outer === "object" && outer !== null && Object.hasOwn(outer, key) ? (outer as JsonObject)[key] : undefined;
    const value = keysOf(at).reduce(step, rootOf(documentKeyOf(at)));
    return value === undefined ? undefined : { found: true, value, at };
  };
  return {
    ...documents,
    root: rootOf("") as JsonObject,
    resolve(reference, from) {
      // A pointer is followed in the copy first, where it may lead to something that has been added.
      const [file = "", pointer = ""] = reference.split("#");
      const whole = pointer.startsWith("/") ? documents.resolve(`${file}#`, from) : undefined;
      const keys = pointer.split("/").slice(1).map(keyOfSegment);
      const direct = whole?.found ? found(keys.reduce<Place>(inside, whole.at)) : undefined;
      if (direct) return direct;
      const original = documents.resolve(reference, from);
      const problem = { code: "unresolved-reference", message: `"${reference}" has been moved.` };
      return original.found ? (found(original.at) ?? { found: false, problem }) : original;
    },
  };
}
