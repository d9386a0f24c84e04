// Tells whether a value suits a recipe. Scalars are judged by the functions that the generated checks call.
import { isBlob } from "../../blobs.js";
import * as constraints from "../../checks/constraints.js";
import { type Check, type Issue, inspect, type Keywords } from "../../checks/context.js";
import { isDateObject, parseDateTime } from "../../checks/date-time.js";
import * as formats from "../../checks/formats.js";
import { linear } from "../../checks/linear-patterns.js";
import { isArray } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import type { Schemas } from "../description.js";
import type { NumberRecipe, ObjectRecipe, Recipe, StringRecipe } from "../recipe.js";
import { membersOf, Sketch } from "./slot.js";

const KEYWORDS: Keywords = {
  ...constraints,
  linear,
  byte: formats.isBase64,
  date: formats.isDate,
  "date-time": formats.isDateTime,
  duration: formats.isDuration,
  email: formats.isEmail,
  hostname: formats.isHostname,
  ipv4: formats.isIpv4,
  ipv6: formats.isIpv6,
  "json-pointer": formats.isJsonPointer,
  regex: formats.isRegex,
  time: formats.isTime,
  uri: formats.isUri,
  "uri-reference": formats.isUriReference,
  uuid: formats.isUuid,
};

/** What `X.parse` would report. */
export function issuesOf(check: Check, value: unknown): Issue[] {
  return inspect(check, value, KEYWORDS);
}

export function isValidText({ format, minLength, maxLength, patterns = [] }: StringRecipe, text: string): boolean {
  const length = minLength === undefined && maxLength === undefined ? 0 : Array.from(text).length;
  if (length < (minLength ?? 0) || length > (maxLength ?? Infinity) || (format && !KEYWORDS[format](text)))
    return false;
  return patterns.every(({ source, slow }) => constraints.matches(text, slow ? linear(source) : source));
}

const BOUNDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const;

function acceptNumber(recipe: NumberRecipe, given: unknown): number | bigint | undefined {
  if (typeof given !== "bigint" && !Number.isFinite(given)) return undefined;
  const number = Number(given);
  if (recipe.kind === "bigint" ? !Number.isInteger(number) : recipe.kind === "integer" && !Number.isSafeInteger(number))
    return undefined;
  const value = recipe.kind === "bigint" ? BigInt(given as number | bigint) : number;
  const check: Check = (_, key, c) => {
    for (const bound of BOUNDS) {
      const limit = recipe[bound];
      if (limit !== undefined) KEYWORDS[bound](value, key, c, limit);
    }
    for (const step of recipe.multipleOf ?? []) KEYWORDS.multipleOf(value, key, c, step);
  };
  return inspect(check, value).length === 0 ? value : undefined;
}

function acceptListed(values: readonly unknown[], value: unknown): unknown {
  if (typeof value === "object") {
    const check: Check = (_, key, c) => constraints.equalsOne(value, key, c, values);
    return inspect(check, value).length === 0 ? value : undefined;
  }
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  return values.find((it) => it === value || (isNumeric && typeof it !== "string" && `${it}` === `${value}`));
}

/** A scalar as the program holds it, if it is valid. JSON's form of a Date or a bigint is converted. */
export function accept(recipe: Recipe, value: unknown): unknown {
  switch (recipe.kind) {
    case "string": {
      const text = isDateObject(value) ? value.toJSON() : value;
      return typeof text === "string" && isValidText(recipe, text) ? text : undefined;
    }
    case "number":
    case "integer":
    case "bigint":
      return acceptNumber(recipe, value);
    case "date":
      return typeof value === "string" ? parseDateTime(value) : isDateObject(value) ? new Date(+value) : undefined;
    case "enum":
      return recipe.open && typeof value === typeof recipe.values[0] ? value : acceptListed(recipe.values, value);
    case "boolean":
      return typeof value === "boolean" ? value : undefined;
    case "binary":
      return isBlob(value) ? value : undefined;
    case "null":
      return value === null ? null : undefined;
    case "unknown":
      return value;
    default:
      return undefined;
  }
}

/** A recipe without the references and the `null` around it. */
export function coreOf(recipe: Recipe, schemas: Pick<Schemas, "recipes">): Recipe {
  if (recipe.kind === "nullable") return coreOf(recipe.base, schemas);
  return recipe.kind === "ref" ? coreOf(schemas.recipes[recipe.name] as Recipe, schemas) : recipe;
}

const NULL: Recipe = { kind: "null" };
const leaves = /* @__PURE__ */ new WeakMap<Recipe, readonly Recipe[]>();

/** The recipes that a value may come from, with references and unions taken apart. */
function leavesOf(recipe: Recipe, schemas: Pick<Schemas, "recipes">): readonly Recipe[] {
  if (recipe.kind !== "union" && recipe.kind !== "ref" && recipe.kind !== "nullable") return [recipe];
  let found = leaves.get(recipe);
  if (!found) {
    const inner =
      recipe.kind === "union"
        ? recipe.members
        : recipe.kind === "ref"
          ? [schemas.recipes[recipe.name] as Recipe]
          : [recipe.base, NULL];
    found = Array.from(new Set(inner.flatMap((it) => leavesOf(it, schemas))));
    leaves.set(recipe, found);
  }
  return found;
}

/** Those of them that are not `null`. */
export function alternativesOf(recipe: Recipe, schemas: Pick<Schemas, "recipes">): Recipe[] {
  return leavesOf(recipe, schemas).filter(({ kind }) => kind !== "null");
}

export function propertyOf(recipe: ObjectRecipe, name: string): Recipe | undefined {
  return own(recipe.properties, name) as Recipe | undefined;
}

/** A value cannot be this, such as a dog with the tag `cat`. */
export const MISFIT: number = -Infinity;

/** How well a value, which may be partial, fits a recipe. More is better. */
export function fitOf(recipe: Recipe, value: unknown, schemas: Schemas, depth = 0): number {
  switch (recipe.kind) {
    case "ref":
    case "nullable":
    case "union":
      return leavesOf(recipe, schemas).reduce((best, it) => Math.max(best, fitOf(it, value, schemas, depth)), MISFIT);
    case "array": {
      if (!isArray(value)) return MISFIT;
      const looksInside = value.length > 0 && depth < 3;
      return looksInside ? Math.max(fitOf(recipe.prefix?.[0] ?? recipe.items, value[0], schemas, depth + 1), -1) : 0;
    }
    case "object":
      return objectFit(recipe, value, schemas, depth);
    case "unknown":
      return 0;
    default:
      return accept(recipe, value) === undefined ? MISFIT : 1;
  }
}

function objectFit(recipe: ObjectRecipe, value: unknown, schemas: Schemas, depth: number): number {
  const members = membersOf(value);
  if (!members) return MISFIT;
  if (depth >= 3) return 0;
  const needed = value instanceof Sketch ? [] : (recipe.required ?? []);
  let fit = -0.01 * needed.filter((name) => own(members, name) === undefined).length;
  for (const [name, member] of Object.entries(members)) {
    const property = propertyOf(recipe, name);
    if (!property || member === undefined) continue;
    const inner = fitOf(property, member, schemas, depth + 1);
    const core = coreOf(property, schemas);
    if (inner === MISFIT && core.kind === "enum" && member !== null) fit -= 1000;
    else fit += inner === MISFIT ? -2 : 1 + Math.max(inner, 0) / 2;
  }
  return fit;
}
