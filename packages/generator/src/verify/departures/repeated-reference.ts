// Where a list or an envelope comes in place of a `Pet`, the mend adds an alternative that refers to `Pet` again. That is
// a guess, so other objects that come there later say nothing about `Pet`.
import type { Place } from "../../diagnostics/findings.js";
import { isObject } from "../../load/documents.js";
import type { Spec } from "../judge/spec.js";
import { valueAt } from "../mends/copy.js";
import { resembles } from "../mends/envelopes.js";
import { structureOf } from "./structure.js";
import type { Position } from "./walker.js";

/** Whether the value stands in such an alternative, and is another kind of object than the named type. */
export function isOtherThanRepeated(name: string, { slot, value }: Position, spec: Spec): boolean {
  const definition = spec.definitions.get(spec.types.get(name)?.at ?? "");
  if (!definition || !isObject(value)) return false;
  const refersToIt = (at: Place): boolean => {
    const reference = valueAt(`${at}/$ref`, spec.documents);
    const target = typeof reference === "string" ? spec.documents.resolve(reference, at) : undefined;
    return target?.found === true && target.at === definition.at;
  };
  const unions = [...slot.at.matchAll(/\/anyOf\/[1-9]\d*\//g)].map(({ index }) => slot.at.slice(0, index));
  const isRepeated = unions.some((at) => [`${at}/anyOf/0`, `${at}/anyOf/0/items`, `${at}/items`].some(refersToIt));
  return isRepeated && !resembles(structureOf(value), definition.schema);
}
