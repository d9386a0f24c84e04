// Converts one `oneOf` or `anyOf` to a union, which is discriminated if a property tells its members apart. The
// keywords beside it are merged into each member.
import { type Choice, type Definition, type Discriminator, referenceTo, type Schema } from "../../normalize/schema.js";
import { allowsNull, intersection, nullable, union, withoutNull } from "../combine.js";
import { NEVER, type Shape, type Tag } from "../shape.js";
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
} from "./all-of.js";
import { type Converter, innerScope, MAX_DEPTH, markHandled, type Scope, withTags } from "./converter.js";
import { groupByTag, taggedShape } from "./discriminated-union.js";
import {
  declaredTags,
  type InheritedTags,
  implicitDiscriminator,
  listedTags,
  mappedKeys,
  resolveAlias,
} from "./discriminator-values.js";

/** A `oneOf` or `anyOf` that is not handled yet, and the schema that has it. */
export interface PendingChoice {
  readonly choice: Choice;
  readonly holder: Schema;
}

export class UnionBuilder {
  readonly #flat: Flat;
  readonly #choice: Choice;
  readonly #holder: Schema;
  readonly #hasMoreChoices: boolean;
  readonly #scope: Scope;
  readonly #converter: Converter;
  /** The atoms that say more than a type. */
  readonly #structure: readonly Schema[];
  readonly #inheritedTags: InheritedTags;

  constructor(
    flat: Flat,
    { choice, holder }: PendingChoice,
    hasMoreChoices: boolean,
    scope: Scope,
    converter: Converter,
  ) {
    this.#flat = flat;
    this.#choice = choice;
    this.#holder = holder;
    this.#hasMoreChoices = hasMoreChoices;
    this.#scope = scope;
    this.#converter = converter;
    this.#structure = flat.atoms.filter(hasStructure);
    this.#inheritedTags = (definition, property) => converter.hierarchies.tagsUnder(definition, property);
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
      (objects.length > 1 && this.#implicit(objects));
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
    // A discriminator applies to one `oneOf` or `anyOf` only, so a second on the same schema does not get it.
    return [this.#holder.discriminator, beside?.discriminator].find(
      (found) => found && !this.#scope.handled.includes(found),
    );
  }

  #declared(listed: readonly Schema[], discriminator: Discriminator): Shape | undefined {
    const known = new Set(
      listed
        .map((member) => definitionOf(member) ?? flattenInPlace([member]).definitions[0])
        .map((it) => it && resolveAlias(it)),
    );
    const onlyMapped = [...new Set([...discriminator.mapping.values()].map(resolveAlias))].filter(
      (target) => !known.has(target),
    );
    const members = [...listed, ...onlyMapped.map(referenceTo)];
    const isMapped = members
      .map(definitionOf)
      .map((definition) => definition && mappedKeys(discriminator, definition).length > 0);
    const isFallback = (member: Schema): boolean =>
      Boolean(discriminator.fallback) && definitionOf(member) === discriminator.fallback;
    const tags = declaredTags(members, discriminator, this.#flat.atoms, this.#inheritedTags);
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
    this.#warnIfUndeclared(members, discriminator);
    const claimed = new Set(tags.filter((_, index) => isMapped[index]).flat());
    const own = tags.map((all, index) => {
      if (isMapped[index]) return all;
      return isFallback(members[index] as Schema) ? [] : all.filter((tag) => !claimed.has(tag));
    });
    const fallback = discriminator.fallback && withoutNull(this.#fallback(discriminator.fallback));
    return this.#tagged(members, discriminator.property, own, fallback, markHandled(this.#scope, discriminator));
  }

  /** With no mapping and no such property anywhere, the tags are a guess that the server is unlikely to send. */
  #warnIfUndeclared(members: readonly Schema[], { at, property, mapping }: Discriminator): void {
    const seen = new Set<Schema>();
    const declares = (atom: Schema): boolean => {
      if (seen.has(atom)) return false;
      seen.add(atom);
      if (atom.properties?.has(property) || atom.required?.includes(property) || atom.tag !== undefined) return true;
      return atom.choices?.some((choice) => flatten(choice.members).atoms.some(declares)) ?? false;
    };
    if (mapping.size > 0 || [...this.#flat.atoms, ...flatten(members).atoms].some(declares)) return;
    const message = `No member declares "${property}" and nothing maps it, so each has to carry its schema's name there.`;
    const mend = "Declare the property in each member, or remove the discriminator if the server does not send it.";
    this.#converter.findings.warn("undeclared-discriminator", at, message, mend);
  }

  /** The shape of `defaultMapping`. If that names the union itself, it is the union's schema without its `oneOf`. */
  #fallback(definition: Definition): Shape {
    return flattenInPlace([definition.schema]).atoms.includes(this.#holder)
      ? this.#converter.merge(this.#flat, { ...this.#scope, quiet: true })
      : this.#member(referenceTo(definition));
  }

  #implicit(members: readonly Schema[]): Shape | undefined {
    if (members.some((member) => possibleTypes(member)?.some((type) => type !== "object" && type !== "null")))
      return undefined;
    const found = implicitDiscriminator(members, this.#flat.atoms, this.#inheritedTags);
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
    const inherited = definition && this.#inheritedTags(definition, property);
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
    const { depth, expanding } = innerScope(this.#flat, this.#scope);
    const { literal, width, covering } = this.#scope;
    return this.#converter.convert([member], {
      depth,
      expanding,
      covering,
      literal,
      width,
      quiet: true,
      handled: [],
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
    const whole = this.#converter.convert([member], { ...innerScope(this.#flat, scope), depth: MAX_DEPTH });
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
