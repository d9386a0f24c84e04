// Turns the plans into brands: names them, merges those that stand for the same ID, and lists their places.
import { groupBy } from "../collections/group-by.js";
import { byText } from "../model/names.js";
import type { Definition } from "../normalize/schema.js";
import { duplicatesOf } from "./duplicates/index.js";
import { hasChecks, holdsIdsOf, meetsChecks } from "./id-schemas.js";
import { nameBrands } from "./naming.js";
import type { Constraints, Plan } from "./plan.js";
import type { Field } from "./schema-index.js";
import type { Slot } from "./slots.js";
import type { InferredBrand } from "./updates.js";

export interface Spec {
  readonly definitions: readonly Definition[];
  readonly fields: readonly Field[];
}

export function brandsOf(plans: readonly Plan[], spec: Spec, constraints: Constraints, soft: boolean): InferredBrand[] {
  const { declared, isWritable } = constraints;
  const unnamed = plans.filter(({ declaredBrand }) => !declaredBrand);
  const referring = groupBy(spec.fields, ({ schema }) => (schema.ref ? [schema.ref.schema.at] : []));
  const mayBecomeBrand = (plan: Plan, idSchema: Slot): boolean =>
    isWritable(idSchema) && holdsIdsOf(plan, idSchema, referring.get(idSchema.at) ?? []);
  const found = nameBrands(unnamed, spec.definitions, declared, mayBecomeBrand);
  const names = new Map<Plan, string>();
  for (const plan of plans) {
    const name = found.get(plan)?.name ?? plan.declaredBrand;
    if (name) names.set(plan, name);
  }
  const admittedBy = (plan: Plan): ((slot: Slot) => boolean) => {
    const idSchema = found.get(plan)?.idSchema;
    if (plan.declaredBrand) return declared.reuseTestFor(plan.declaredBrand);
    // A key that lacks the named schema's checks stays plain under soft brands, which accept plain values. A hard brand
    // would refuse the key, so there it gets the brand.
    return (slot) => !idSchema || !soft || meetsChecks(slot, idSchema);
  };

  const { joined, plain } = duplicatesOf(names, soft);
  const brands = [...names].flatMap(([plan, ownName]): InferredBrand[] => {
    if (plain.has(plan)) return [];
    const idSchema = found.get(plan)?.idSchema;
    // A spec that has a schema for each of two IDs means them to differ.
    const mainPlan = idSchema ? undefined : joined.get(plan);
    // A hard brand is merged only if all its places can take the other brand. A place left plain could no longer be
    // passed to the branded ones.
    const moves = mainPlan && (soft || plan.claims.map(({ slot }) => slot).every(admittedBy(mainPlan)));
    const owner = moves ? mainPlan : plan;
    const [name, reusesDeclared, admits] = [
      names.get(owner) ?? ownName,
      Boolean(owner.declaredBrand),
      admittedBy(owner),
    ];
    // Under soft brands, merging into a declared hard brand would make these places refuse plain values, so they stay
    // plain.
    if (soft && owner !== plan && reusesDeclared && declared.isHard(name)) return [];
    const places = plan.claims
      .filter(({ slot }) => admits(slot) && !slot.atoms.some(({ at }) => at === idSchema?.at))
      .map(({ slot: { at, property }, reason }) => ({ at, property, name, reason, reusesDeclared }));
    if (!idSchema) return places;
    const reason = "The spec's own schema for this entity's ID.";
    return [
      { at: idSchema.at, property: undefined, name, reason, reusesDeclared, keepsChecks: hasChecks(idSchema) },
      ...places,
    ];
  });
  brands.sort((a, b) => byText(a.name, b.name) || byText(a.at, b.at) || byText(b.reason, a.reason));
  // A place that two entities claim stays plain.
  return [...groupBy(brands, ({ at, property }) => [`${at} ${property}`]).values()].flatMap((claims) =>
    claims.every(({ name }) => name === claims[0]?.name) ? claims.slice(0, 1) : [],
  );
}
