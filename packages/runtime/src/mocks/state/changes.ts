// What the body of a request does to an entity.
import { isArray, type Members } from "../../checks/objects-and-arrays.js";
import { own } from "../../client/values.js";
import { valueAt } from "../../pages/pager.js";
import type { Schemas } from "../description.js";
import type { Recipe } from "../recipe.js";
import { accept, alternativesOf, coreOf } from "../values/accept.js";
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

/** The default of each property that the caller could have sent and did not, or else `undefined`. */
export function omitted(writable: readonly [string, Recipe][], sent: Members, schemas: Schemas): Members {
  const defaultOf = (recipe: Recipe): unknown => {
    const core = coreOf(recipe, schemas);
    const preset = recipe.default ?? core.default;
    return copyOf(typeof preset === "object" ? preset : accept(core, preset));
  };
  return Object.fromEntries(
    writable.filter(([name]) => own(sent, name) === undefined).map(([name, it]) => [name, defaultOf(it)]),
  );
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
