// `oneOf` and `anyOf`. What stands beside a choice is merged into each of its members.
import { type Choice, type Definition, type Discriminator, referenceTo, type Schema } from "../../normalize/schema.js";
import { allowsNull, intersection, nullable, refined, union, withoutNull } from "../combine.js";
import { NEVER, type Shape, type Tag, type TaggedShape, type Variant } from "../shape.js";
import { append } from "../walk.js";
import { type Converter, MAX_DEPTH, MAX_WIDTH, type Scope, settle, within, withTags } from "./converter.js";
import {
  commonTypes,
  declaredTypes,
  definitionOf,
  type Flat,
  flatten,
  flattenInPlace,
  hasStructure,
  nullness,
  possibleTypes,
  schemasOfProperty,
} from "./flatten.js";
import { declaredTags, evidentTags, type FamilyTags, listedTags, mappedKeys, original } from "./tags.js";
import { warnOfContradiction } from "./values.js";

interface Pending {
  readonly choice: Choice;
  readonly holder: Schema;
}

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

function pendingChoices(flat: Flat, scope: Scope): Pending[] {
  return flat.atoms.flatMap((holder) =>
    (holder.choices ?? [])
      .filter((choice) => !scope.settled.includes(choice) && !isSatisfied(choice, holder, flat))
      .map((choice) => ({ choice, holder })),
  );
}

/** Whether members merge properties into further choices, for so many levels. */
function nestsChoices({ members }: Choice, levels: number): boolean {
  if (levels === 0) return true;
  return members.some((member) => {
    const { atoms } = flatten([member]);
    return atoms.some(hasStructure) && atoms.some((atom) => atom.choices?.some((it) => nestsChoices(it, levels - 1)));
  });
}

export function distribute(flat: Flat, outer: Scope, converter: Converter): Shape | undefined {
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
  const alone = ({ choice }: Pending, literal: boolean): Shape =>
    union(
      choice.members.map((member) =>
        converter.convert([member], { ...within(flat, outer), depth: MAX_DEPTH, literal }),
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
    return { kind: "also", shape: alone(entry, true) } as const;
  });
  const scope = settle(outer, first.choice, ...surplus.map(({ choice }) => choice));
  if (isLeftOut) return refined(converter.merge(flat, scope), rules);
  const distribution = new Distribution(flat, first, later.length > surplus.length, scope, converter);
  const shape =
    isTooWide && !distribution.isBare
      ? intersection([converter.merge(flat, scope), alone(first, outer.literal)])
      : distribution.shape();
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

class Distribution {
  readonly #flat: Flat;
  readonly #choice: Choice;
  readonly #holder: Schema;
  readonly #hasMoreChoices: boolean;
  readonly #scope: Scope;
  readonly #converter: Converter;
  /** The atoms that say more than a type. */
  readonly #structure: readonly Schema[];
  readonly #familyTags: FamilyTags;

  constructor(flat: Flat, { choice, holder }: Pending, hasMoreChoices: boolean, scope: Scope, converter: Converter) {
    this.#flat = flat;
    this.#choice = choice;
    this.#holder = holder;
    this.#hasMoreChoices = hasMoreChoices;
    this.#scope = scope;
    this.#converter = converter;
    this.#structure = flat.atoms.filter(hasStructure);
    this.#familyTags = (definition, property) => converter.families.tagsUnder(definition, property);
  }

  get isBare(): boolean {
    return this.#structure.length === 0 && !this.#hasMoreChoices;
  }

  shape(): Shape {
    const { members, exclusive } = this.#choice;
    const isObject = (member: Schema): boolean => possibleTypes(member)?.includes("object") ?? true;
    const objects = this.#scope.literal ? [] : members.filter(isObject);
    const discriminator = this.#discriminator();
    const tagged =
      (discriminator && objects.length > 0 && this.#declared(objects, discriminator)) ||
      (objects.length > 1 && this.#evident(objects));
    if (!tagged)
      return union(
        members.map((member) => this.#member(member)),
        exclusive,
      );
    return union([...members.filter((member) => !isObject(member)).map((member) => this.#member(member)), tagged]);
  }

  #discriminator(): Discriminator | undefined {
    const { atoms, inherited } = this.#flat;
    const beside = atoms.findLast((atom) => atom.discriminator && !atom.choices && !inherited.includes(atom));
    // A second choice on the same schema is no union of the discriminator's.
    return [this.#holder.discriminator, beside?.discriminator].find(
      (found) => found && !this.#scope.settled.includes(found),
    );
  }

  #declared(listed: readonly Schema[], discriminator: Discriminator): Shape | undefined {
    const known = new Set(
      listed
        .map((member) => definitionOf(member) ?? flattenInPlace([member]).definitions[0])
        .map((it) => it && original(it)),
    );
    const onlyMapped = [...new Set([...discriminator.mapping.values()].map(original))].filter(
      (target) => !known.has(target),
    );
    const members = [...listed, ...onlyMapped.map(referenceTo)];
    const isMapped = members
      .map(definitionOf)
      .map((definition) => definition && mappedKeys(discriminator, definition).length > 0);
    const isFallback = (member: Schema): boolean =>
      Boolean(discriminator.fallback) && definitionOf(member) === discriminator.fallback;
    const tags = declaredTags(members, discriminator, this.#flat.atoms, this.#familyTags);
    const untagged = members.find((member, index) => tags[index]?.length === 0 && !isFallback(member));
    if (untagged) {
      const message = `Nothing says which "${discriminator.property}" this member has, so the discriminator is ignored.`;
      this.#converter.findings.warn(
        "untagged-variant",
        untagged.at,
        message,
        "Give the property a const, or name the schema in the mapping.",
      );
      return undefined;
    }
    const claimed = new Set(tags.filter((_, index) => isMapped[index]).flat());
    const own = tags.map((all, index) =>
      isMapped[index] ? all : isFallback(members[index] as Schema) ? [] : all.filter((tag) => !claimed.has(tag)),
    );
    const fallback = discriminator.fallback && withoutNull(this.#fallback(discriminator.fallback));
    return this.#tagged(members, discriminator.property, own, fallback, settle(this.#scope, discriminator));
  }

  /** A union that is its own `defaultMapping` falls back on what it says beside the choice. */
  #fallback(definition: Definition): Shape {
    return flattenInPlace([definition.schema]).atoms.includes(this.#holder)
      ? this.#converter.merge(this.#flat, { ...this.#scope, quiet: true })
      : this.#member(referenceTo(definition));
  }

  #evident(members: readonly Schema[]): Shape | undefined {
    if (members.some((member) => possibleTypes(member)?.some((type) => type !== "object" && type !== "null")))
      return undefined;
    const found = evidentTags(members, this.#flat.atoms, this.#familyTags);
    return found && this.#tagged(members, found[0], found[1], undefined, this.#scope);
  }

  #tagged(
    members: readonly Schema[],
    property: string,
    tags: readonly (readonly Tag[])[],
    fallback: Shape | undefined,
    scope: Scope,
  ): Shape {
    const shapes = members.map((member, index) =>
      tags[index]?.length ? this.#variant(member, property, tags[index], scope) : NEVER,
    );
    const variants = groupByTag(
      shapes.map((shape, index) => ({ tags: tags[index] ?? [], shape: withoutNull(shape), narrowed: false })),
    );
    if (variants.length === 0) return fallback ?? NEVER;
    const hasCommon = this.#converter.keepsCommon && this.#structure.length > 0 && !this.#hasMoreChoices;
    const common = hasCommon
      ? this.#converter.merge(this.#flat, withTags({ ...scope, quiet: true }, property, undefined))
      : undefined;
    const shape = taggedShape(property, variants, fallback, common);
    const isNullable = (member: Schema): boolean =>
      ["granted", "listed"].includes(nullness(flatten([member], this.#flat)));
    return shapes.some(allowsNull) || members.some(isNullable) ? nullable(shape) : shape;
  }

  #variant(member: Schema, property: string, tags: readonly Tag[], scope: Scope): Shape {
    const definition = definitionOf(member);
    const { atoms } = flatten([member]);
    const inherited = definition && this.#familyTags(definition, property);
    const allowed = inherited ?? listedTags(atoms, property);
    const isDeclared = schemasOfProperty(atoms, property).length > 0;
    const fits = allowed
      ? tags.every((tag) => allowed.includes(tag))
      : isDeclared || !atoms.some((atom) => atom.additionalProperties);
    if (allowed && !fits && !inherited) {
      const message = `The mapping tags this schema ${JSON.stringify(tags[0])}, which its own "${property}" does not allow; the mapping is followed.`;
      this.#converter.findings.warn(
        "conflicting-tag",
        definition?.at ?? member.at,
        message,
        "Make the mapping and the schema agree.",
      );
    }
    const isSelf = definition && flattenInPlace([definition.schema]).atoms.includes(this.#holder);
    if (definition && fits && !isSelf && this.#addsNothingTo(member, property))
      return this.#converter.reference(definition);
    return this.#merged(member, withTags(scope, property, tags));
  }

  #member(member: Schema): Shape {
    if (!this.#addsNothingTo(member)) return this.#merged(member, this.#scope);
    const { depth, expanding } = within(this.#flat, this.#scope);
    const { literal, width, covering } = this.#scope;
    return this.#converter.convert([member], {
      depth,
      expanding,
      covering,
      literal,
      width,
      quiet: true,
      settled: [],
      tags: undefined,
    });
  }

  #merged(member: Schema, outer: Scope): Shape {
    const width = this.isBare ? outer.width : outer.width * this.#choice.members.length;
    const scope = { ...outer, width, quiet: true };
    const { definitions } = flattenInPlace([member]);
    const isNew = definitions.some((definition) => !this.#flat.definitions.includes(definition));
    const isTooDeep =
      scope.depth >= MAX_DEPTH || definitions.some((definition) => scope.expanding.includes(definition));
    if (!isNew || !isTooDeep) return this.#converter.merge(flatten([member], this.#flat), scope);
    const whole = this.#converter.convert([member], { ...within(this.#flat, scope), depth: MAX_DEPTH });
    return intersection([whole, this.#converter.merge(this.#flat, scope)]);
  }

  /** Whether a member can stand as it is: what is beside the choice is part of it already, or only repeats it. */
  #addsNothingTo(member: Schema, tag?: string): boolean {
    if (this.#hasMoreChoices || (this.#scope.tags && !definitionOf(member))) return false;
    const atoms = this.#structure.length > 0 ? flatten([member]).atoms : [];
    const isOnlyTag = (atom: Schema): boolean =>
      tag !== undefined &&
      !atom.additionalProperties &&
      !atom.patternProperties &&
      !atom.propertyNames &&
      !atom.constraints &&
      !atom.values &&
      [...(atom.properties?.keys() ?? []), ...(atom.required ?? [])].every((name) => name === tag);
    if (!this.#structure.every((atom) => atoms.includes(atom) || isOnlyTag(atom))) return false;
    const wanted = declaredTypes(this.#flat.atoms, false);
    if (!wanted) return true;
    const possible = possibleTypes(member);
    const isHint = this.#flat.atoms.every((atom) => !atom.types || atom.typesAreHint);
    const fits = possible?.every((type) => commonTypes([type], wanted)[0] === type);
    return fits === true || (fits === false && isHint && commonTypes(possible ?? [], wanted).length === 0);
  }
}

/** Members that share a tag become one variant, which tries each of them. */
export function groupByTag(members: readonly Variant[]): Variant[] {
  const owners = new Map<Tag, number[]>();
  for (const [index, { tags, shape }] of members.entries()) {
    if (shape.kind !== "never") for (const tag of new Set(tags)) append(owners, tag, index);
  }
  const groups = new Map<string, Tag[]>();
  for (const [tag, indexes] of owners) append(groups, indexes.join(), tag);
  return [...groups].map(([indexes, tags]) => {
    const shape = union(indexes.split(",").map((index) => (members[Number(index)] as Variant).shape));
    return { tags, shape, narrowed: false };
  });
}

export function taggedShape(
  property: string,
  variants: readonly Variant[],
  fallback?: Shape,
  base?: Shape,
): TaggedShape {
  const object = base && withoutNull(base);
  const properties = object?.kind === "object" ? object.properties.filter(({ name }) => name !== property) : [];
  const common =
    object?.kind === "object" && properties.length > 0
      ? { ...object, properties, patterns: [], rest: undefined, closed: false, keys: undefined, constraints: [] }
      : undefined;
  return { kind: "tagged", property, variants, fallback, common, open: false };
}
