// Turns the plans into brands: names them, joins the rivals, and lists their places.
import { groupBy } from "../collections/group-by.js";
import { byText } from "../model/names.js";
import type { Definition } from "../normalize/schema.js";
import { hasChecks, holdsIdsOf, meetsChecks } from "./id-schemas.js";
import { nameBrands } from "./naming.js";
import type { Constraints, Plan } from "./plan.js";
import { rivalsOf } from "./rivals/index.js";
import type { Slot } from "./slots.js";
import type { Field } from "./survey.js";
import type { InferredBrand } from "./updates.js";

export interface Spec {
  readonly definitions: readonly Definition[];
  readonly fields: readonly Field[];
}

export function brandsOf(plans: readonly Plan[], spec: Spec, constraints: Constraints, soft: boolean): InferredBrand[] {
  const { declared, isWritable } = constraints;
  const unnamed = plans.filter(({ lent }) => !lent);
  const referring = groupBy(spec.fields, ({ schema }) => (schema.ref ? [schema.ref.schema.at] : []));
  const mayBecomeBrand = (plan: Plan, home: Slot): boolean =>
    isWritable(home) && holdsIdsOf(plan, home, referring.get(home.at) ?? []);
  const found = nameBrands(unnamed, spec.definitions, declared, mayBecomeBrand);
  const names = new Map<Plan, string>();
  for (const plan of plans) {
    const name = found.get(plan)?.name ?? plan.lent;
    if (name) names.set(plan, name);
  }
  const admittedBy = (plan: Plan): ((slot: Slot) => boolean) => {
    const home = found.get(plan)?.home;
    if (plan.lent) return declared.borrowersOf(plan.lent);
    // A key that lacks the schema's checks can stay plain only if plain values reach the brand.
    return (slot) => !home || !soft || meetsChecks(slot, home);
  };

  const { joined, plain } = rivalsOf(names, soft);
  const brands = [...names].flatMap(([plan, ownName]): InferredBrand[] => {
    if (plain.has(plan)) return [];
    const home = found.get(plan)?.home;
    // A spec that has a schema for each of two IDs means them to differ.
    const rival = home ? undefined : joined.get(plan);
    // A hard brand moves as a whole or not at all, since its plain places could no longer reach the others.
    const moves = rival && (soft || plan.claims.map(({ slot }) => slot).every(admittedBy(rival)));
    const owner = moves ? rival : plan;
    const [name, isLent, admits] = [names.get(owner) ?? ownName, Boolean(owner.lent), admittedBy(owner)];
    // Under soft brands, the places of a rival must not turn hard.
    if (soft && owner !== plan && isLent && declared.isHard(name)) return [];
    const places = plan.claims
      .filter(({ slot }) => admits(slot) && !slot.atoms.some(({ at }) => at === home?.at))
      .map(({ slot: { at, property }, reason }) => ({ at, property, name, reason, isLent }));
    if (!home) return places;
    const reason = "The spec's own schema for this entity's ID.";
    return [{ at: home.at, property: undefined, name, reason, isLent, keepsChecks: hasChecks(home) }, ...places];
  });
  brands.sort((a, b) => byText(a.name, b.name) || byText(a.at, b.at) || byText(b.reason, a.reason));
  // A place that two entities claim stays plain.
  return [...groupBy(brands, ({ at, property }) => [`${at} ${property}`]).values()].flatMap((claims) =>
    claims.every(({ name }) => name === claims[0]?.name) ? claims.slice(0, 1) : [],
  );
}
