// Inheritance: a schema with a discriminator, and the schemas that extend it through `allOf`.
import type { Definition, Discriminator, Schema } from "../../normalize/schema.js";
import { byText } from "../names.js";
import { NONE, type Tag } from "../shape.js";
import { append } from "../walk.js";
import { definitionOf, flattenDefinition, flattenInPlace } from "./all-of.js";
import { listedTags, mappedKeys, namedTag, original, typedTag } from "./discriminator-values.js";

/** A definition's part in one family. */
export interface Kin {
  readonly definition: Definition;
  readonly property: string;
  /** Its own tags; none when it is abstract. */
  readonly tags: readonly Tag[];
  /** It may be no variant but another view of its parent, so on its own its tag stays as the spec has it. */
  readonly doubtful: boolean;
  readonly children: Kin[];
  readonly fallback: Definition | undefined;
}

export function descendantsOf(kin: Kin): Kin[] {
  const all = new Set([kin]);
  for (const member of all) for (const child of member.children) all.add(child);
  return [...all];
}

export function tagsUnder(kin: Kin): Tag[] {
  return [...new Set(descendantsOf(kin).flatMap(({ tags }) => tags))];
}

export class Families {
  readonly #kin = new Map<Definition, Kin[]>();
  readonly #heirs = new Map<Definition, Definition[]>();

  constructor(definitions: readonly Definition[]) {
    const roots: [Definition, Discriminator][] = [];
    for (const definition of [...definitions].sort((a, b) => byText(a.key, b.key) || byText(a.at, b.at))) {
      const { atoms, definitions: parents } = flattenInPlace([definition.schema]);
      for (const parent of parents) append(this.#heirs, parent, definition);
      for (const { discriminator } of atoms) if (discriminator) roots.push([definition, discriminator]);
    }
    const depthOf = new Map(roots.map(([root]) => [root, flattenDefinition(root).definitions.length]));
    // Outermost first: a child that repeats its parent's discriminator starts no family of its own.
    for (const [root, discriminator] of roots.sort(([a], [b]) => Number(depthOf.get(a)) - Number(depthOf.get(b)))) {
      const inherits = flattenDefinition(root).inherited.some(
        (atom) => atom.discriminator?.property === discriminator.property,
      );
      if (!this.find(root, discriminator.property) && !inherits) this.#found(root, discriminator);
    }
  }

  get isEmpty(): boolean {
    return this.#kin.size === 0;
  }

  /** The families that a definition is part of, the outermost first. */
  of(definition: Definition): readonly Kin[] {
    return this.#kin.get(definition) ?? NONE;
  }

  find(definition: Definition, property: string): Kin | undefined {
    return this.of(definition).find((kin) => kin.property === property);
  }

  tagsUnder(definition: Definition, property: string): Tag[] | undefined {
    const kin = this.find(original(definition), property);
    const tags = kin && !hasChoices(kin.definition) ? tagsUnder(kin) : [];
    return tags.length > 0 ? tags : undefined;
  }

  #found(root: Definition, discriminator: Discriminator): void {
    const { property } = discriminator;
    const lineage = new Set([root]);
    for (const member of lineage) for (const heir of this.#heirs.get(member) ?? NONE) lineage.add(heir);
    const lookup = new TagLookup(root, discriminator, lineage);
    const kins = new Map<Definition, Kin>();
    for (const definition of lineage) {
      const fallback = definition === root ? discriminator.fallback : undefined;
      kins.set(definition, { definition, property, ...lookup.tagsOf(definition), children: [], fallback });
    }
    const top = kins.get(root) as Kin;
    // A variant makes kin of all between it and the root, which are then abstract.
    const kept = new Set([...kins.values()].filter(({ tags }) => tags.length > 0));
    for (const kin of kept) {
      for (const parent of kin === top ? NONE : flattenInPlace([kin.definition.schema]).definitions) {
        const above = kins.get(parent);
        if (!above || descendantsOf(kin).includes(above)) continue;
        above.children.push(kin);
        kept.add(above);
      }
    }
    // A mapping may name schemas that do not extend the root. Siblings that each carry the whole mapping adopt no one.
    if (!hasChoices(root) && (top.tags.length === 0 || top.children.length > 0)) {
      for (const definition of new Set([...discriminator.mapping.values()].map(original))) {
        if (lineage.has(definition) || flattenDefinition(root).definitions.includes(definition)) continue;
        const { atoms } = flattenDefinition(definition);
        const tags = mappedKeys(discriminator, definition).flatMap((key) => typedTag(key, atoms, property) ?? []);
        if (tags.length > 0)
          top.children.push({ definition, property, tags, doubtful: true, children: [], fallback: undefined });
        kept.add(top);
      }
    }
    for (const kin of kept) {
      kin.children.sort(
        (a, b) => byText(a.definition.key, b.definition.key) || byText(a.definition.at, b.definition.at),
      );
      append(this.#kin, kin.definition, kin);
    }
  }
}

export function hasChoices(definition: Definition): boolean {
  return flattenInPlace([definition.schema]).atoms.some((atom) => atom.choices);
}

/** Finds each definition's own tags within one family. */
class TagLookup {
  readonly #root: Definition;
  readonly #property: string;
  readonly #keys = new Map<Definition, string[]>();
  readonly #mapped = new Set<string>();
  /** When the root lists its members, only they and their descendants are variants. */
  readonly #listed: readonly Schema[] | undefined;

  constructor(root: Definition, { property }: Discriminator, lineage: ReadonlySet<Definition>) {
    this.#root = root;
    this.#property = property;
    this.#listed = flattenInPlace([root.schema]).atoms.find((atom) => atom.choices)?.choices?.[0]?.members;
    for (const member of lineage) {
      for (const { discriminator } of flattenInPlace([member.schema]).atoms) {
        if (discriminator?.property !== property) continue;
        for (const [key, target] of discriminator.mapping) {
          if (!this.#mapped.has(key)) append(this.#keys, original(target), key);
          this.#mapped.add(key);
        }
      }
    }
  }

  tagsOf(definition: Definition): Pick<Kin, "tags" | "doubtful"> {
    const property = this.#property;
    const flat = flattenDefinition(definition);
    const own = flattenInPlace([definition.schema]);
    const sure = (tags: readonly (Tag | undefined)[]): Pick<Kin, "tags" | "doubtful"> => ({
      tags: tags.filter((tag) => tag !== undefined),
      doubtful: false,
    });

    const keys = this.#keys.get(definition);
    if (keys) return sure(keys.map((key) => typedTag(key, flat.atoms, property)));
    if (definition === this.#root || hasChoices(definition)) return sure([]);
    const isListed = (member: Schema): boolean => flat.definitions.includes(definitionOf(member) as Definition);
    if (this.#listed && !this.#listed.some(isListed)) return sure([]);
    const constants = listedTags(own.atoms, property);
    const isWholeList =
      constants && constants.length > 1 && String(constants) === String(listedTags(flat.inherited, property));
    if (constants && !isWholeList) return sure(constants);
    const written = own.atoms.findLast((atom) => atom.tag !== undefined)?.tag;
    if (written !== undefined) return sure([typedTag(written, flat.atoms, property)]);

    const onlyWraps = definitionOf(definition.schema) !== undefined;
    const isSecondName = onlyWraps && (!definition.schema.allOf || definition.schema.nullable !== undefined);
    const isUnderOther = flat.inherited.some(
      (atom) =>
        atom.discriminator &&
        atom.discriminator.property !== property &&
        !flattenDefinition(this.#root).atoms.includes(atom),
    );
    const isAnonymous =
      definition.origin === "derived" && /\/(?:properties|content|items)\//.test(definition.at.replace(/.*#/, ""));
    if (isSecondName || isUnderOther || isAnonymous || this.#mapped.has(definition.key)) return sure([]);
    // Beside a mapping, an unmapped `PetResponse` or `NewPet` is more likely a view of `Pet` than a kind of it.
    const echoes = own.definitions.some(({ key }) => definition.key.startsWith(key) || definition.key.endsWith(key));
    return {
      ...sure([namedTag((definition.generic ?? definition).key, flat.atoms, property)]),
      doubtful: echoes && this.#mapped.size > 0,
    };
  }
}
