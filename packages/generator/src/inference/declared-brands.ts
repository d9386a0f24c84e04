// The brands that the spec declares with `x-brand`, and the other places where inference may reuse them.

import { groupBy } from "../collections/group-by.js";
import { byText, typeName } from "../model/names.js";
import { declaredTypes, flatten, flattenInPlace } from "../model/schemas/all-of.js";
import { canonicalJson } from "../normalize/json-values.js";
import type { Definition, Schema } from "../normalize/schema.js";
import { type Slot, slotAt } from "./slots.js";

function checksOf(atoms: readonly Schema[]): string[] {
  const checks = atoms.flatMap(({ format, values, constraints = [] }) => [format, values, ...constraints]);
  const isWhole = declaredTypes(atoms, true)?.includes("integer");
  return [...checks.filter(Boolean).map(canonicalJson), ...(isWhole ? ["integer"] : [])];
}

export class DeclaredBrands {
  readonly #namedSchemas = new Map<Schema, Definition>();
  readonly #places: ReadonlyMap<string, readonly Schema[]>;

  constructor(definitions: readonly Definition[], branded: readonly Schema[]) {
    for (const definition of branded.length > 0 ? definitions : []) {
      if (definition.origin === "inline") continue;
      for (const atom of flattenInPlace([definition.schema]).atoms) this.#namedSchemas.set(atom, definition);
    }
    this.#places = groupBy(branded, (atom) => [this.#nameOf(atom)]);
  }

  get isEmpty(): boolean {
    return this.#places.size === 0;
  }

  has(name: string): boolean {
    return this.#places.has(name);
  }

  /** One hard place makes a brand hard. */
  isHard(name: string): boolean {
    return this.#places.get(name)?.some(({ brandIsSoft }) => !brandIsSoft) ?? false;
  }

  baseOf(name: string): Slot["base"] | undefined {
    const [atom] = this.#places.get(name) ?? [];
    return atom && slotAt(atom, [atom])?.base;
  }

  /** The outermost brand on a slot. */
  on({ atoms }: Slot): string | undefined {
    const atom = atoms.findLast(({ brand }) => brand !== undefined);
    return atom && this.#nameOf(atom);
  }

  /**
   * Returns a test for the slots that can reuse a declared brand. Reusing it must not change the brand's checks, nor
   * make a response fail that passed before.
   */
  reuseTestFor(name: string): (slot: Slot) => boolean {
    const all = [...(this.#places.get(name) ?? [])].sort((a, b) => byText(a.at, b.at));
    const namedSchemas = all.filter((atom) => this.#namedSchemas.has(atom));
    const places = namedSchemas.length > 0 ? namedSchemas : all;
    const each = places.map((atom) => checksOf(flatten([atom]).atoms));
    const isChecked = places.every(({ brandChecks }) => brandChecks);
    const shared = (each[0] ?? []).filter(
      (check) => (isChecked || check === "integer") && each.every((checks) => checks.includes(check)),
    );
    // A brand is a subtype of another only if all its places carry both, so a new place would end that relation.
    const isSubtype = places.some((atom) => flatten([atom]).atoms.some((it) => it !== atom && it.brand !== undefined));
    const wide = canonicalJson("int64");
    return (slot) => {
      const own = checksOf(slot.atoms);
      const hasAll = shared.every((check) => own.includes(check));
      if (namedSchemas.length > 0) return hasAll || slot.isParameter === true;
      return hasAll && !isSubtype && (!own.includes(wide) || each.some((checks) => checks.includes(wide)));
    };
  }

  #nameOf(atom: Schema): string {
    return typeName(typeof atom.brand === "string" ? atom.brand : (this.#namedSchemas.get(atom)?.key ?? ""));
  }
}
