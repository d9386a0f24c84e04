// Inheritance: a schema with a discriminator, and the schemas that extend it through `allOf`.
import type { Definition, Discriminator, Schema } from "../../normalize/schema.js";
import { byText } from "../names.js";
import { NONE, type Tag } from "../shape.js";
import { append } from "../walk.js";
import { definitionOf, flattenDefinition, flattenInPlace } from "./all-of.js";
import { listedTags, mappedKeys, namedTag, resolveAlias, typedTag } from "./discriminator-values.js";

/** A named schema's position in one inheritance hierarchy. */
export interface HierarchyNode {
  readonly definition: Definition;
  readonly property: string;
  /** Its own tags; none when it is abstract. */
  readonly tags: readonly Tag[];
  /**
   * It may be another form of its parent, as `NewPet` is of `Pet`, so its own type keeps the tag property as the spec
   * declares it.
   */
  readonly mayNotBeVariant: boolean;
  readonly children: HierarchyNode[];
  readonly fallback: Definition | undefined;
}

export function descendantsOf(node: HierarchyNode): HierarchyNode[] {
  const all = new Set([node]);
  for (const member of all) for (const child of member.children) all.add(child);
  return [...all];
}

export function tagsUnder(node: HierarchyNode): Tag[] {
  return [...new Set(descendantsOf(node).flatMap(({ tags }) => tags))];
}

export class Hierarchies {
  readonly #nodes = new Map<Definition, HierarchyNode[]>();
  readonly #subtypes = new Map<Definition, Definition[]>();

  constructor(definitions: readonly Definition[]) {
    const roots: [Definition, Discriminator][] = [];
    for (const definition of [...definitions].sort((a, b) => byText(a.key, b.key) || byText(a.at, b.at))) {
      const { atoms, definitions: parents } = flattenInPlace([definition.schema]);
      for (const parent of parents) append(this.#subtypes, parent, definition);
      for (const { discriminator } of atoms) if (discriminator) roots.push([definition, discriminator]);
    }
    const depthOf = new Map(roots.map(([root]) => [root, flattenDefinition(root).definitions.length]));
    // Base schemas come first, so that a child which repeats its parent's discriminator starts no hierarchy of its own.
    for (const [root, discriminator] of roots.sort(([a], [b]) => Number(depthOf.get(a)) - Number(depthOf.get(b)))) {
      const inherits = flattenDefinition(root).inherited.some(
        (atom) => atom.discriminator?.property === discriminator.property,
      );
      if (!this.find(root, discriminator.property) && !inherits) this.#addHierarchy(root, discriminator);
    }
  }

  get isEmpty(): boolean {
    return this.#nodes.size === 0;
  }

  /** The definition's node in each hierarchy that it belongs to, the outermost first. */
  of(definition: Definition): readonly HierarchyNode[] {
    return this.#nodes.get(definition) ?? NONE;
  }

  find(definition: Definition, property: string): HierarchyNode | undefined {
    return this.of(definition).find((node) => node.property === property);
  }

  tagsUnder(definition: Definition, property: string): Tag[] | undefined {
    const node = this.find(resolveAlias(definition), property);
    const tags = node && !hasChoices(node.definition) ? tagsUnder(node) : [];
    return tags.length > 0 ? tags : undefined;
  }

  #addHierarchy(root: Definition, discriminator: Discriminator): void {
    const { property } = discriminator;
    const subtree = new Set([root]);
    for (const member of subtree) for (const subtype of this.#subtypes.get(member) ?? NONE) subtree.add(subtype);
    const lookup = new TagLookup(root, discriminator, subtree);
    const nodes = new Map<Definition, HierarchyNode>();
    for (const definition of subtree) {
      const fallback = definition === root ? discriminator.fallback : undefined;
      nodes.set(definition, { definition, property, ...lookup.tagsOf(definition), children: [], fallback });
    }
    const top = nodes.get(root) as HierarchyNode;
    // Every schema between a variant and the root belongs to the hierarchy too. Those without tags are abstract.
    const kept = new Set([...nodes.values()].filter(({ tags }) => tags.length > 0));
    for (const node of kept) {
      for (const parent of node === top ? NONE : flattenInPlace([node.definition.schema]).definitions) {
        const above = nodes.get(parent);
        if (!above || descendantsOf(node).includes(above)) continue;
        above.children.push(node);
        kept.add(above);
      }
    }
    // A mapping may name schemas that do not extend the root, and they become its children. The exception is a root
    // that is itself a variant without children: it only repeats the mapping that it shares with its siblings.
    if (!hasChoices(root) && (top.tags.length === 0 || top.children.length > 0)) {
      for (const definition of new Set([...discriminator.mapping.values()].map(resolveAlias))) {
        if (subtree.has(definition) || flattenDefinition(root).definitions.includes(definition)) continue;
        const { atoms } = flattenDefinition(definition);
        const tags = mappedKeys(discriminator, definition).flatMap((key) => typedTag(key, atoms, property) ?? []);
        if (tags.length > 0)
          top.children.push({ definition, property, tags, mayNotBeVariant: true, children: [], fallback: undefined });
        kept.add(top);
      }
    }
    for (const node of kept) {
      node.children.sort(
        (a, b) => byText(a.definition.key, b.definition.key) || byText(a.definition.at, b.definition.at),
      );
      append(this.#nodes, node.definition, node);
    }
  }
}

export function hasChoices(definition: Definition): boolean {
  return flattenInPlace([definition.schema]).atoms.some((atom) => atom.choices);
}

/** Finds each definition's own discriminator values within one hierarchy. */
class TagLookup {
  readonly #root: Definition;
  readonly #property: string;
  readonly #keys = new Map<Definition, string[]>();
  readonly #mapped = new Set<string>();
  /** When the root lists its members, only they and their descendants are variants. */
  readonly #listed: readonly Schema[] | undefined;

  constructor(root: Definition, { property }: Discriminator, subtree: ReadonlySet<Definition>) {
    this.#root = root;
    this.#property = property;
    this.#listed = flattenInPlace([root.schema]).atoms.find((atom) => atom.choices)?.choices?.[0]?.members;
    for (const member of subtree) {
      for (const { discriminator } of flattenInPlace([member.schema]).atoms) {
        if (discriminator?.property !== property) continue;
        for (const [key, target] of discriminator.mapping) {
          if (!this.#mapped.has(key)) append(this.#keys, resolveAlias(target), key);
          this.#mapped.add(key);
        }
      }
    }
  }

  tagsOf(definition: Definition): Pick<HierarchyNode, "tags" | "mayNotBeVariant"> {
    const property = this.#property;
    const flat = flattenDefinition(definition);
    const own = flattenInPlace([definition.schema]);
    const sure = (tags: readonly (Tag | undefined)[]): Pick<HierarchyNode, "tags" | "mayNotBeVariant"> => ({
      tags: tags.filter((tag) => tag !== undefined),
      mayNotBeVariant: false,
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
    const isAlias = onlyWraps && (!definition.schema.allOf || definition.schema.nullable !== undefined);
    const isUnderOther = flat.inherited.some(
      (atom) =>
        atom.discriminator &&
        atom.discriminator.property !== property &&
        !flattenDefinition(this.#root).atoms.includes(atom),
    );
    const isAnonymous =
      definition.origin === "derived" && /\/(?:properties|content|items)\//.test(definition.at.replace(/.*#/, ""));
    if (isAlias || isUnderOther || isAnonymous || this.#mapped.has(definition.key)) return sure([]);
    // Beside a mapping, an unmapped `PetResponse` or `NewPet` is more likely a view of `Pet` than a kind of it.
    const repeatsParentName = own.definitions.some(
      ({ key }) => definition.key.startsWith(key) || definition.key.endsWith(key),
    );
    return {
      ...sure([namedTag((definition.generic ?? definition).key, flat.atoms, property)]),
      mayNotBeVariant: repeatsParentName && this.#mapped.size > 0,
    };
  }
}
