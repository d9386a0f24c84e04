import { canonicalJson, typeOf } from "../../normalize/json-values.js";
import { type Definition, type JsonType, type Schema, subjectOf } from "../../normalize/schema.js";
import { NONE } from "../shape.js";

/** All the schemas that one value has to meet, with `allOf` and `$ref` taken apart. */
export interface Flat {
  /** An atom is one schema object, read without its `allOf` and `$ref`. Bases come before what extends them. */
  readonly atoms: readonly Schema[];
  /** The definitions that were reached, the most derived first. */
  readonly definitions: readonly Definition[];
  /** The atoms that came through a reference. */
  readonly inherited: readonly Schema[];
  /**
   * The atoms inside a nullable wrapper, such as `anyOf: [X, null]`. The wrapper allows `null`, whatever their own
   * `type` says.
   */
  readonly insideNullable: readonly Schema[];
}

export const EMPTY: Flat = { atoms: NONE, definitions: NONE, inherited: NONE, insideNullable: NONE };

export function flatOf(atom: Schema): Flat {
  return { atoms: [atom], definitions: NONE, inherited: NONE, insideNullable: NONE };
}

/** One keyword's schemas from all the atoms that have it. `flatMap` would do, at several times the cost. */
export function schemasUnder(
  atoms: readonly Schema[],
  keyword: "items" | "additionalProperties" | "propertyNames",
): readonly Schema[] {
  let found: readonly Schema[] = NONE;
  for (const atom of atoms) if (atom[keyword]) found = [...found, atom[keyword]];
  return found;
}

function isAtom({ ref, allOf, nullable }: Schema): boolean {
  return !ref && !allOf && nullable !== "here";
}

function gather(schemas: readonly Schema[], start: Flat, followsReferences: boolean): Flat {
  const only = start === EMPTY && schemas.length === 1 ? schemas[0] : undefined;
  if (start === EMPTY && schemas.length === 2 && schemas[0] !== schemas[1] && schemas.every(isAtom))
    return { atoms: schemas, definitions: NONE, inherited: NONE, insideNullable: NONE };
  if (!only || only.allOf) return gatherAll(schemas, start, followsReferences);
  const { ref } = only;
  if (!ref) return flatOf(only);
  // A plain reference to a plain schema is the next commonest case.
  if (ref.origin === "inline" || only.nullable === "here") return gatherAll(schemas, start, followsReferences);
  if (!followsReferences) return { atoms: [only], definitions: [ref], inherited: NONE, insideNullable: NONE };
  const target = ref.schema;
  if (target.ref || target.allOf || target.nullable === "here") return gatherAll(schemas, start, followsReferences);
  return { atoms: [target, only], definitions: [ref], inherited: [target], insideNullable: NONE };
}

function gatherAll(schemas: readonly Schema[], start: Flat, followsReferences: boolean): Flat {
  const atoms = start.atoms.slice();
  const definitions = start.definitions.slice();
  const inherited = start.inherited.slice();
  const insideNullable = start.insideNullable.slice();
  const seen = new Set(atoms);
  const add = (schema: Schema, isInherited: boolean, wasInsideNullable: boolean): void => {
    if (seen.has(schema)) return;
    seen.add(schema);
    const { ref } = schema;
    const isInsideNullable = wasInsideNullable || schema.nullable === "here";
    if (ref?.origin === "inline") add(ref.schema, isInherited, isInsideNullable);
    else if (ref && !definitions.includes(ref)) {
      definitions.push(ref);
      if (followsReferences) add(ref.schema, true, isInsideNullable);
    }
    for (const member of schema.allOf ?? NONE) add(member, isInherited, isInsideNullable);
    atoms.push(schema);
    if (isInherited) inherited.push(schema);
    if (isInsideNullable) insideNullable.push(schema);
  };
  for (const schema of schemas) add(schema, false, false);
  return { atoms, definitions, inherited, insideNullable };
}

export function flatten(schemas: readonly Schema[], start = EMPTY): Flat {
  return gather(schemas, start, true);
}

/** Takes apart what is written in place; `definitions` holds the references, not followed. */
export function flattenInPlace(schemas: readonly Schema[]): Flat {
  return gather(schemas, EMPTY, false);
}

export function flattenDefinition(definition: Definition): Flat {
  const { schema } = definition;
  if (isAtom(schema)) return { atoms: [schema], definitions: [definition], inherited: NONE, insideNullable: NONE };
  return flatten([schema], { ...EMPTY, definitions: [definition] });
}

function hasObjectKeywords(atom: Schema): boolean {
  return Boolean(
    atom.properties ||
      atom.required?.length ||
      atom.additionalProperties ||
      atom.patternProperties ||
      atom.propertyNames,
  );
}

/** Whether an atom says more about a value than its type, leaving aside its choices and conditions. */
export function hasStructure(atom: Schema): boolean {
  return (
    Boolean(atom.values || atom.format || atom.constraints || atom.items || atom.prefixItems) || hasObjectKeywords(atom)
  );
}

/**
 * Whether an atom has only annotations, such as `description`, or a `type`. Beside a `$ref`, such an atom lets the
 * reference keep its name.
 */
export function isAnnotationOrType(atom: Schema): boolean {
  return !hasStructure(atom) && !atom.choices && !atom.conditions && atom.brand === undefined;
}

/** The definition that a schema stands for, when it adds nothing to it. */
export function definitionOf(schema: Schema): Definition | undefined {
  const { atoms, definitions } = flattenInPlace([schema]);
  return definitions.length === 1 && atoms.every(isAnnotationOrType) ? definitions[0] : undefined;
}

/**
 * Whether the value may be `null`. It is `granted` by `nullable` or a nullable wrapper, whatever the other atoms say.
 * It is `listed` if every `type` and `enum` includes it, `refused` if one does not, and `unsaid` if there are none.
 */
export function nullness({ atoms, insideNullable }: Flat): "granted" | "listed" | "refused" | "unsaid" {
  let verdict: "granted" | "listed" | "unsaid" = "unsaid";
  let isRefused = false;
  for (const atom of atoms) {
    if (atom.nullable === "always") return "granted";
    if (atom.nullable) verdict = "granted";
    const types = atom.typesAreHint ? undefined : atom.types;
    if (atom.nullable || (!types && !atom.values) || insideNullable.includes(atom)) continue;
    if (types?.includes("null") === false || atom.values?.includes(null) === false) isRefused = true;
    else if (verdict === "unsaid") verdict = "listed";
  }
  return isRefused ? "refused" : verdict;
}

export function commonTypes(a: readonly JsonType[], b: readonly JsonType[]): JsonType[] {
  const isNumeric = (type: JsonType): boolean => type === "integer" || type === "number";
  return [
    ...new Set(a.flatMap((type) => (b.includes(type) ? type : isNumeric(type) && b.some(isNumeric) ? "integer" : []))),
  ];
}

const FORMAT_TYPES: readonly (readonly [RegExp, JsonType])[] = [
  [/^u?int(?:32|64)$/, "integer"],
  [/^(?:float|double)$/, "number"],
  [/^(?:date|date-time|time|uuid|email|uri|binary|byte)$/, "string"],
];

/** The types that the keywords of schemas without a `type` are about. */
export function impliedTypes(atoms: readonly Schema[]): JsonType[] {
  const types = new Set<JsonType>();
  for (const atom of atoms) {
    if (hasObjectKeywords(atom)) types.add("object");
    if (atom.items || atom.prefixItems) types.add("array");
    for (const constraint of atom.constraints ?? NONE) types.add(subjectOf(constraint));
    const byFormat = atom.format && FORMAT_TYPES.find(([format]) => format.test(atom.format ?? ""))?.[1];
    if (byFormat) types.add(byFormat);
  }
  if (types.has("integer")) types.delete("number");
  return [...types];
}

/** The types that all atoms allow, or nothing when none names a type. Hints narrow them, but never to none. */
export function declaredTypes(atoms: readonly Schema[], infers: boolean): readonly JsonType[] | undefined {
  let types: readonly JsonType[] | undefined;
  let hint: readonly JsonType[] | undefined;
  for (const atom of atoms) {
    if (atom.typesAreHint) hint = atom.types;
    else if (atom.types) types = types ? commonTypes(types, atom.types) : atom.types;
  }
  if (!types && (infers || hint)) {
    const values = atoms.find((atom) => atom.values)?.values;
    const implied = values ? [...new Set(values.map(typeOf))] : impliedTypes(atoms);
    if (implied.length > 0) types = implied;
  }
  const narrowed = hint && types && commonTypes(types, hint);
  return narrowed?.length ? narrowed : (types ?? hint);
}

/** The values that all atoms allow, or nothing when none lists any. */
export function listedValues(atoms: readonly Schema[]): readonly unknown[] | undefined {
  let values: readonly unknown[] | undefined;
  for (const atom of atoms) {
    if (!atom.values) continue;
    const allowed = values && new Set(atom.values.map(canonicalJson));
    values = values ? values.filter((value) => allowed?.has(canonicalJson(value))) : atom.values;
  }
  return values;
}

/** The schemas that the atoms give to one property. */
export function schemasOfProperty(atoms: readonly Schema[], name: string): Schema[] {
  return atoms.flatMap((atom) => atom.properties?.get(name) ?? []);
}

export function requires(atoms: readonly Schema[], name: string): boolean {
  return atoms.some((atom) => atom.required?.includes(name));
}

/** The types that a value may have, looking into choices; nothing when that is open. */
export function possibleTypes(schema: Schema): readonly JsonType[] | undefined {
  const { types, ref, allOf, choices, typesAreHint } =
    schema.ref && !schema.types && !schema.allOf && !schema.choices ? schema.ref.schema : schema;
  return types && !ref && !allOf && !choices && !typesAreHint ? types : typesThroughChoices(schema, new Map());
}

function typesThroughChoices(
  schema: Schema,
  known: Map<Schema, readonly JsonType[] | undefined>,
): readonly JsonType[] | undefined {
  if (known.has(schema)) return known.get(schema);
  known.set(schema, NONE);
  const { atoms } = flatten([schema]);
  const choice = atoms.find((atom) => atom.choices)?.choices?.[0];
  let types = declaredTypes(choice ? atoms.filter((atom) => !atom.typesAreHint) : atoms, true);
  if (choice && !types) {
    const each = choice.members.map((member) => typesThroughChoices(member, known));
    types = each.every((some) => some !== undefined) ? [...new Set(each.flat())] : declaredTypes(atoms, true);
  }
  known.set(schema, types);
  return types;
}
