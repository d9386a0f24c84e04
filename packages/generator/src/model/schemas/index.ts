import type { Findings } from "../../diagnostics/findings.js";
import type { Definition, Schema } from "../../normalize/schema.js";
import { intersection, nullable } from "../combine.js";
import type { Shape } from "../shape.js";
import {
  commonTypes,
  declaredTypes,
  EMPTY,
  type Flat,
  flatOf,
  flatten,
  flattenDefinition,
  flattenInPlace,
  hasStructure,
  isAnnotationOrType,
  nullness,
  possibleTypes,
} from "./all-of.js";
import { type BrandPlace, type Converter, MAX_DEPTH, ROOT_SCOPE, type Scope } from "./converter.js";
import { Hierarchies } from "./discriminator-hierarchy.js";
import { hierarchyShape, inheritTags } from "./discriminator-inheritance.js";
import { applyConditions } from "./if-then-not-dependent.js";
import { applyOneOfAnyOf, isSatisfied } from "./one-of-any-of.js";
import { SizeLimit } from "./size-limit.js";
import { bareShapeOf, shapeOfType, valueShape } from "./type-and-enum.js";
import { applyBrands, brandOnBare } from "./x-brand.js";

export interface ConversionOptions {
  readonly bigints: boolean;
  readonly keepsCommon: boolean;
}

/** Turns schemas into shapes. Each step converts one kind of keyword, marks it as handled and calls `merge` again. */
export class SchemaConverter implements Converter {
  readonly findings: Findings;
  readonly bigints: boolean;
  readonly keepsCommon: boolean;
  readonly hierarchies: Hierarchies;
  readonly brandPlaces: BrandPlace[] = [];
  readonly #sizeLimit: SizeLimit;
  readonly #names: ReadonlyMap<Definition, string>;
  readonly #references = new Map<Definition, Shape>();
  readonly #shapes = new Map<Schema, Shape>();
  #owners: Map<Schema, Definition> | undefined;

  constructor(names: ReadonlyMap<Definition, string>, options: ConversionOptions, findings: Findings) {
    this.#names = names;
    this.#sizeLimit = new SizeLimit(findings);
    this.findings = findings;
    this.bigints = options.bigints;
    this.keepsCommon = options.keepsCommon;
    this.hierarchies = new Hierarchies([...names.keys()]);
  }

  nameOf(definition: Definition): string {
    return this.#names.get(definition) as string;
  }

  ownerOf(atom: Schema): Definition | undefined {
    this.#owners ??= new Map(
      [...this.#names.keys()].flatMap((owner) =>
        flattenInPlace([owner.schema]).atoms.map((own) => [own, owner] as const),
      ),
    );
    return this.#owners.get(atom);
  }

  reference(definition: Definition): Shape {
    let shape = this.#references.get(definition);
    if (!shape) {
      shape = { kind: "ref", name: this.nameOf(definition) };
      this.#references.set(definition, shape);
    }
    return shape;
  }

  /** The shape of a parameter, a body or a header. Those that share a schema share the shape. */
  shapeOf(schema: Schema): Shape {
    const shape =
      this.#shapes.get(schema) ?? this.#sizeLimit.limit(schema.at, () => this.convertOne(schema, ROOT_SCOPE));
    this.#shapes.set(schema, shape);
    return shape;
  }

  definitionShape(definition: Definition): Shape {
    return this.#sizeLimit.limit(definition.at, () => this.#define(definition));
  }

  #define(definition: Definition): Shape {
    const flat = flattenDefinition(definition);
    if (this.hierarchies.of(definition).length > 0) return hierarchyShape(definition, flat, this);
    // A schema that extends a union and is also one of its members is not an alias of that union.
    const isMember = flat.inherited.some((atom) => atom.choices?.some((choice) => isSatisfied(choice, atom, flat)));
    const kept = isMember ? undefined : this.#keepReferences([definition.schema], ROOT_SCOPE);
    return kept ?? this.merge(flat, ROOT_SCOPE);
  }

  convert(schemas: readonly Schema[], scope: Scope): Shape {
    return schemas.length === 1 ? this.convertOne(schemas[0] as Schema, scope) : this.#merged(schemas, scope);
  }

  convertOne(schema: Schema, scope: Scope): Shape {
    const plain = scope.tags ? undefined : this.#plain(schema, scope);
    if (!plain) return this.#merged([schema], scope);
    return schema.nullable ? nullable(plain) : plain;
  }

  #merged(schemas: readonly Schema[], scope: Scope): Shape {
    return this.#keepReferences(schemas, scope) ?? this.merge(flatten(schemas), scope);
  }

  /** A short cut for what most schemas are: one type or one reference, with nothing to merge. */
  #plain(schema: Schema, scope: Scope): Shape | undefined {
    const { ref, types, brand } = schema;
    if (schema.allOf || schema.choices || schema.conditions) return undefined;
    if (ref)
      return ref.origin !== "inline" && !types && !brand && !hasStructure(schema) ? this.reference(ref) : undefined;
    const type = types?.length === 1 && !schema.typesAreHint ? types[0] : undefined;
    if (!type || type === "null") return undefined;
    this.#sizeLimit.spend();
    const bare = bareShapeOf(type, schema, this);
    if (brand) return bare && brandOnBare(schema, bare, scope, this);
    return bare ?? (schema.values ? undefined : shapeOfType(type, flatOf(schema), scope, this));
  }

  merge(flat: Flat, scope: Scope): Shape {
    this.#sizeLimit.spend();
    const shape =
      applyBrands(flat, scope, this) ??
      applyConditions(flat, scope, this) ??
      applyOneOfAnyOf(flat, scope, this) ??
      inheritTags(flat, scope, this) ??
      valueShape(flat, scope, this);
    return nullness(flat) === "granted" ? nullable(shape) : shape;
  }

  #keepReferences(schemas: readonly Schema[], scope: Scope): Shape | undefined {
    if (!schemas.some((schema) => schema.ref || schema.allOf)) return undefined;
    const inPlace = flattenInPlace(schemas);
    const targets = withoutBases(inPlace.definitions);
    const [first] = targets;
    if (!first) return undefined;
    const orNull = (shape: Shape): Shape => (nullness(inPlace) === "granted" ? nullable(shape) : shape);
    if (targets.length === 1 && addsNothing(inPlace.atoms, first)) return orNull(this.reference(first));

    const isTooDeep = scope.depth >= MAX_DEPTH || targets.some((target) => scope.expanding.includes(target));
    if (!isTooDeep || targets.every(isScalar)) return undefined;
    const adds = (atom: Schema): boolean => !targets.some((target) => addsNothing([atom], target));
    const rest = this.merge({ ...EMPTY, atoms: inPlace.atoms.filter(adds) }, scope);
    return orNull(intersection([...targets.map((target) => this.reference(target)), rest]));
  }
}

function withoutBases(definitions: readonly Definition[]): readonly Definition[] {
  if (definitions.length < 2) return definitions;
  const bases = new Set(definitions.flatMap((definition) => flattenDefinition(definition).definitions.slice(1)));
  const kept = definitions.filter((definition) => !bases.has(definition));
  return kept.length > 0 ? kept : definitions;
}

function addsNothing(atoms: readonly Schema[], target: Definition): boolean {
  if (!atoms.every(isAnnotationOrType)) return false;
  const wanted = declaredTypes(
    atoms.filter((atom) => !atom.typesAreHint),
    false,
  );
  if (!wanted) return true;
  const possible = possibleTypes(target.schema)?.filter((type) => type !== "null");
  return possible?.every((type) => commonTypes([type], wanted)[0] === type) ?? false;
}

function isScalar(definition: Definition): boolean {
  return flattenDefinition(definition).atoms.every(
    (atom) =>
      !(atom.properties || atom.additionalProperties || atom.patternProperties || atom.propertyNames) &&
      !(atom.items || atom.prefixItems || atom.choices || atom.conditions),
  );
}
