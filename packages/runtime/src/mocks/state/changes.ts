// What the body of a request does to an entity.
import { isArray, type Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import { valueAt } from "../../pages/pager.js";
import type { EntityDescription, Schemas } from "../description.js";
import type { Recipe } from "../recipe.js";
import { accept, alternativesOf, coreOf, fitOf } from "../values/accept.js";
import { copyOf } from "../values/scalars.js";
import { membersOf } from "../values/slot.js";

/** JSON Merge Patch, except that a `null` is kept. A response leaves it out if its schema does not allow it. */
export function merged(target: unknown, patch: unknown): unknown {
  const [old, changes] = [membersOf(target), membersOf(patch)];
  if (!old || !changes) return patch;
  return {
    ...old,
    ...Object.fromEntries(Object.entries(changes).map(([name, it]) => [name, merged(own(old, name), it)])),
  };
}

function edited(holder: unknown, [key, ...rest]: readonly string[], op: unknown, value: unknown): unknown {
  if (key === undefined) return op === "remove" ? undefined : value;
  if (!isArray(holder)) return { ...membersOf(holder), [key]: edited(own(holder, key), rest, op, value) };
  const [list, index] = [holder.slice(), key === "-" ? holder.length : Number(key)];
  if (rest.length > 0 || op === "replace") list[index] = edited(list[index], rest, op, value);
  else if (op === "remove") list.splice(index, 1);
  else list.splice(index, 0, value);
  return list;
}

export function isJsonPatch(body: unknown): body is readonly Members[] {
  return (
    isArray(body) && body.every((step) => typeof own(step, "op") === "string" && typeof own(step, "path") === "string")
  );
}

/** Applies a JSON Patch. A `test` always passes. */
export function patched(data: unknown, steps: readonly Members[]): unknown {
  const keysOf = (pointer: unknown): string[] =>
    `${pointer}`
      .split("/")
      .slice(1)
      .map((key) => key.replace(/~1/g, "/").replace(/~0/g, "~"));
  return steps.reduce((current: unknown, { op, path, from, value }) => {
    if (op !== "move" && op !== "copy") return op === "test" ? current : edited(current, keysOf(path), op, value);
    const moved = valueAt(current, keysOf(from));
    return edited(
      op === "move" ? edited(current, keysOf(from), "remove", undefined) : current,
      keysOf(path),
      "add",
      moved,
    );
  }, data);
}

/** The recipes of the properties at a path, in any variant. */
export function propertiesAt(recipe: Recipe, path: readonly string[], schemas: Schemas): [string, Recipe][] {
  const all = alternativesOf(recipe, schemas).flatMap((it) =>
    Object.entries((it.kind === "object" && it.properties) || {}),
  );
  const [key, ...rest] = path;
  return key === undefined ? all : all.flatMap(([name, it]) => (name === key ? propertiesAt(it, rest, schemas) : []));
}

function defaultOf(recipe: Recipe, schemas: Schemas): unknown {
  const core = coreOf(recipe, schemas);
  const preset = recipe.default ?? core.default;
  return copyOf(typeof preset === "object" ? preset : accept(core, preset));
}

const nullIfAllowed = (recipe: Recipe, schemas: Schemas): null | undefined =>
  fitOf(recipe, null, schemas) > 0 ? null : undefined;

/**
 * What an entity holds for each property that the caller could have sent and did not: a default, or else nothing. Where
 * the entity requires the property, nothing is an empty list or `null`.
 */
export function omitted(
  writable: readonly [string, Recipe][],
  sent: Members,
  entity: Recipe,
  schemas: Schemas,
): Members {
  const required = new Set(
    alternativesOf(entity, schemas).flatMap((it) => (it.kind === "object" && it.required) || []),
  );
  const stored = new Map(propertiesAt(entity, [], schemas));
  const nothingFor = (name: string): unknown => {
    const recipe = stored.get(name);
    if (!recipe || !required.has(name)) return undefined;
    return (
      defaultOf(recipe, schemas) ?? (coreOf(recipe, schemas).kind === "array" ? [] : nullIfAllowed(recipe, schemas))
    );
  };
  const absent = writable.filter(([name]) => own(sent, name) === undefined);
  return Object.fromEntries(absent.map(([name, it]) => [name, defaultOf(it, schemas) ?? nothingFor(name)]));
}

/** What a server gives a new entity by itself: the defaults, and no others in its lists of entities. */
export function initial({ recipe: entity, keys, children = [] }: EntityDescription, schemas: Schemas): Members {
  const isSpecial = (name: string): boolean => [...keys, ...children].some(([it]) => it === name);
  const values = propertiesAt(entity, [], schemas).map(([name, recipe]) => {
    const core = coreOf(recipe, schemas);
    const listsEntities = core.kind === "array" && (core.items.refers ?? coreOf(core.items, schemas).entity);
    return [name, isSpecial(name) ? undefined : listsEntities ? [] : defaultOf(recipe, schemas)];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Empties the marks of a soft deletion, since an application hides what has them. */
export function undeleted(entity: Recipe, schemas: Schemas): Members {
  const marks = propertiesAt(entity, [], schemas).filter(([name]) =>
    /^(?:deleted|archived)_?(?:at|on|by)$/i.test(name),
  );
  return Object.fromEntries(marks.map(([name, recipe]) => [name, nullIfAllowed(recipe, schemas)]));
}

/** Adds `owner` for `ownerId` and `tags` for `tagIds`, where the entity embeds what the request only names. */
export function withEmbedded(sent: Members, entity: Recipe, schemas: Schemas): Members {
  const wordOf = (name: string): string => name.replace(/_?ids?$|s$/i, "").toLowerCase();
  const embeds = (recipe: Recipe): boolean =>
    alternativesOf(recipe, schemas).some(
      (it) => (it.kind === "array" ? coreOf(it.items, schemas) : it).entity !== undefined,
    );
  const added = propertiesAt(entity, [], schemas).flatMap(([name, recipe]) => {
    const source = Object.keys(sent).find((it) => it !== name && /ids?$/i.test(it) && wordOf(it) === wordOf(name));
    return source !== undefined && own(sent, name) === undefined && embeds(recipe) ? [[name, sent[source]]] : [];
  });
  return { ...sent, ...Object.fromEntries(added) };
}
