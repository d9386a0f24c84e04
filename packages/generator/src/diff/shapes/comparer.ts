// Compares shapes without regard to direction. Each pair of named types is a unit that is compared once,
// from a queue, so cycles end and long chains of references need no stack.
import type { Model, NamedShape } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { Solver } from "../logic/solver.js";
import { type Differences, type Site, startOf, type Unit, unitOf } from "../site.js";
import { compareRules } from "./conditions.js";
import { compareCores } from "./cores.js";
import { type Layers, peel, type Types, takesNull } from "./layers.js";

const COMPOSITE = new Set<Shape["kind"]>(["object", "array", "tagged", "union", "intersection"]);

export class ShapeComparer {
  readonly before: Types;
  readonly after: Types;
  readonly found: Differences;
  readonly solver: Solver;
  /** Old names that are gone, and the new names that stand where they stood. */
  readonly renames = new Map<string, string>();
  readonly #claimed = new Set<string>();
  readonly #named = new Map<string, Unit>();
  readonly #inner = new Map<Shape, Map<Shape, Unit>>();
  readonly #queue: (() => void)[] = [];

  constructor(before: Model, after: Model, found: Differences) {
    this.before = new Map(before.types.map((type) => [type.name, type]));
    this.after = new Map(after.types.map((type) => [type.name, type]));
    this.found = found;
    this.solver = new Solver(this.before, this.after);
  }

  /** `branded`: the old client checks this value's constraints. */
  compare(before: Shape, after: Shape, site: Site, branded = false): void {
    const [old, now] = [peel(before, this.before), peel(after, this.after)];
    const shared = this.#sharedName(old.names, now.names);
    // Whatever lies beneath a name that both have is told there, and not at each use.
    const [outerOld, outerNow] = shared
      ? [peel(before, this.before, shared[0]), peel(after, this.after, shared[1])]
      : [old, now];
    if (outerOld.nullable !== outerNow.nullable || !shared) this.#compareNull(old, now, site);
    const isChoice = old.core.kind === "union" || now.core.kind === "union";
    if (!isChoice && (!shared || outerOld.brands.length + outerNow.brands.length > 0))
      this.#compareBrands(old, now, site);
    const checked = branded || outerOld.brands.length > 0;
    compareRules(outerOld, outerNow, site, checked, this);

    if (shared) use(site, this.unitFor(...shared, checked));
    else if (old.names.length + now.names.length > 0 && COMPOSITE.has(old.core.kind) && COMPOSITE.has(now.core.kind))
      use(site, this.#innerUnit(old, now, site));
    else compareCores(old, now, site, checked, this);
  }

  unitFor(oldName: string, newName: string, branded = false): Unit {
    const key = `${oldName} ${newName} ${branded}`;
    const known = this.#named.get(key);
    if (known) return known;
    const [old, now] = [this.before.get(oldName) as NamedShape, this.after.get(newName) as NamedShape];
    const unit = unitOf({ kind: "type", name: oldName, label: old.inputOf ?? oldName });
    this.#named.set(key, unit);
    this.#queue.push(() => {
      const site = startOf(unit, now.at);
      this.found.docs(old.doc, now.doc, site);
      this.compare(old.shape, now.shape, site, branded);
    });
    return unit;
  }

  /** Says that a type has a new name, unless either name is accounted for. */
  rename(oldName: string, newName: string): boolean {
    if (this.after.has(oldName) || this.before.has(newName)) return false;
    if (this.renames.has(oldName) || this.#claimed.has(newName)) return false;
    this.renames.set(oldName, newName);
    this.#claimed.add(newName);
    return true;
  }

  finish(): void {
    for (const work of this.#queue) work();
    this.#queue.length = 0;
  }

  /** `Pet` and `PetInput` are one schema: a request may go from either to the other. */
  #sharedName(before: readonly string[], after: readonly string[]): [string, string] | undefined {
    const find = (test: (old: string, now: string) => boolean): [string, string] | undefined => {
      for (const old of before) {
        const schema = this.before.get(old)?.inputOf ?? old;
        const now = after.find((name) => test(schema, this.after.get(name)?.inputOf ?? name));
        if (now) return [old, now];
      }
      return undefined;
    };
    return find((old, now) => (this.renames.get(old) ?? old) === now) ?? find((old, now) => this.rename(old, now));
  }

  #innerUnit(old: Layers, now: Layers, site: Site): Unit {
    const partners = this.#inner.get(old.core) ?? new Map<Shape, Unit>();
    this.#inner.set(old.core, partners);
    const known = partners.get(now.core);
    if (known) return known;
    const unit = unitOf({ kind: "inner", name: old.names.at(-1) ?? "", label: "" });
    partners.set(now.core, unit);
    this.#queue.push(() => compareCores(old, now, { ...site, unit, path: [], trail: "" }, false, this));
    return unit;
  }

  #compareNull(old: Layers, now: Layers, site: Site): void {
    // To or from "anything" is told as a change of type.
    if (takesNull(old) === takesNull(now) || old.core.kind === "unknown" || now.core.kind === "unknown") return;
    if (takesNull(now)) this.found.add("null-added", site, "May now be null");
    else this.found.add("null-removed", site, "May no longer be null");
  }

  #compareBrands(old: Layers, now: Layers, site: Site): void {
    const [before, after] = [old.brands, now.brands];
    const lost = before.filter((name) => !after.includes(name));
    const gained = after.filter((name) => !before.includes(name));
    const values = [...lost, ...gained];
    if (lost[0] && gained[0])
      this.found.add("brand-changed", site, `The brand changed from ${lost[0]} to ${gained[0]}`, values);
    else if (now.isSoft && before.length === 0)
      this.found.add("soft-brand-added", site, `Now has the soft brand ${gained[0]}`, values);
    else if (old.isSoft && after.length === 0)
      this.found.add("soft-brand-removed", site, `No longer has the soft brand ${lost[0]}`, values);
    else if (gained[0]) this.found.add("brand-added", site, `Now has the brand ${gained[0]}`, values);
    else if (lost[0]) this.found.add("brand-removed", site, `No longer has the brand ${lost[0]}`, values);
    else if (old.isSoft && !now.isSoft)
      this.found.add("brand-hardened", site, `The brand ${after[0]} is now hard`, after);
    else if (now.isSoft && !old.isSoft)
      this.found.add("brand-softened", site, `The brand ${after[0]} is now soft`, after);
  }
}

function use(site: Site, unit: Unit): void {
  unit.users.push(site);
  site.unit.uses.add(unit);
}
