// `oneOf` and `anyOf`. Decides which choices of a value are multiplied out, and which are only checked.
import type { Choice, Schema } from "../../normalize/schema.js";
import { intersection, refined, union } from "../combine.js";
import type { Shape } from "../shape.js";
import { type Flat, flatten, flattenInPlace, hasStructure } from "./all-of.js";
import { type Converter, innerScope, MAX_DEPTH, MAX_WIDTH, markHandled, type Scope } from "./converter.js";
import { mappedKeys } from "./discriminator-values.js";
import { type PendingChoice, UnionBuilder } from "./one-of-union.js";
import { warnOfContradiction } from "./type-and-enum.js";

/** Whether the value is already known to be one of the members, as a child that extends its parent's union is. */
export function isSatisfied(choice: Choice, holder: Schema, flat: Flat): boolean {
  const [first] = flat.definitions;
  if (!first || !flat.inherited.includes(holder)) return false;
  return flat.definitions.some(
    (definition) =>
      (choice.members.some((member) => member.ref === definition) ||
        (holder.discriminator && mappedKeys(holder.discriminator, definition).length > 0)) &&
      !flattenInPlace([definition.schema]).atoms.includes(holder),
  );
}

function pendingChoices(flat: Flat, scope: Scope): PendingChoice[] {
  return flat.atoms.flatMap((holder) =>
    (holder.choices ?? [])
      .filter((choice) => !scope.handled.includes(choice) && !isSatisfied(choice, holder, flat))
      .map((choice) => ({ choice, holder })),
  );
}

/** Whether a member has both structure of its own and a further `oneOf` or `anyOf`, and so on for `levels` levels. */
function nestsChoices({ members }: Choice, levels: number): boolean {
  if (levels === 0) return true;
  return members.some((member) => {
    const { atoms } = flatten([member]);
    return atoms.some(hasStructure) && atoms.some((atom) => atom.choices?.some((it) => nestsChoices(it, levels - 1)));
  });
}

export function applyOneOfAnyOf(flat: Flat, outer: Scope, converter: Converter): Shape | undefined {
  if (!flat.atoms.some((atom) => atom.choices)) return undefined;
  const pending = pendingChoices(flat, outer).sort(
    (a, b) => Number(!a.holder.discriminator) - Number(!b.holder.discriminator),
  );
  const [first, ...later] = pending;
  if (!first) return undefined;

  // Choices multiply. Those past the limit are checked one by one, and left out of the type.
  let width = outer.width * first.choice.members.length;
  const surplus = later.filter(({ choice }) => {
    const fits = width * choice.members.length <= MAX_WIDTH;
    if (fits) width *= choice.members.length;
    return !fits;
  });
  const unmergedUnion = ({ choice }: PendingChoice, literal: boolean): Shape =>
    union(
      choice.members.map((member) =>
        converter.convert([member], { ...innerScope(flat, outer), depth: MAX_DEPTH, literal }),
      ),
      choice.exclusive,
    );
  const isTooWide = outer.width > 1 && outer.width * first.choice.members.length > MAX_WIDTH;
  // The compiler multiplies out an intersection of unions, so a long chain of them would stall it.
  const isLeftOut = isTooWide && flat.atoms.some(hasStructure) && nestsChoices(first.choice, 3);
  const rules = [...(isLeftOut ? [first] : []), ...surplus].map((entry) => {
    const message =
      "Merged with the choices beside it, this one gives too many combinations; parse checks it, but the type leaves it out.";
    converter.findings.warn(
      "too-many-combinations",
      entry.holder.at,
      message,
      "Nest each choice under a property of its own.",
    );
    return { kind: "also", shape: unmergedUnion(entry, true) } as const;
  });
  const scope = markHandled(outer, first.choice, ...surplus.map(({ choice }) => choice));
  if (isLeftOut) return refined(converter.merge(flat, scope), rules);
  const builder = new UnionBuilder(flat, first, later.length > surplus.length, scope, converter);
  const shape =
    isTooWide && !builder.isBare
      ? intersection([converter.merge(flat, scope), unmergedUnion(first, outer.literal)])
      : builder.shape();
  if (
    shape.kind === "never" &&
    !outer.quiet &&
    !outer.literal &&
    first.choice.members.every((member) => member.types?.length !== 0)
  ) {
    warnOfContradiction(flat, converter);
  }
  return refined(shape, rules);
}
