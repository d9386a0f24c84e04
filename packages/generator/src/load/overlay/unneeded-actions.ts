// Finds the actions that a spec no longer needs, from the spec alone.
import { JSONPathQuery } from "json-p3";
import type { Location } from "../../diagnostics/location.js";
import { isObject } from "../documents.js";
import type { Action, Query } from "./actions.js";
import { allowsAsMuch, meansTheSame } from "./coverage.js";
import type { Key } from "./origins.js";
import { select } from "./query.js";
import { tryActions } from "./trial.js";

/** `gone`: its target matches nothing. `mended`: the spec has its effect without it. */
export type Reason = "gone" | "mended";

export interface UnneededAction extends Pick<Location, "file" | "line" | "column"> {
  readonly target: string;
  readonly description: string | undefined;
  readonly reason: Reason;
}

function isWithin(inner: Query, outer: Query): boolean {
  const [long, short] = [inner.path.segments, outer.path.segments];
  return long.length >= short.length && short.every((segment, index) => `${segment}` === `${long[index]}`);
}

/**
 * Whether an action belongs with the one before it: a removal followed by an update of its parent, or two steps with
 * one description.
 */
function continues(action: Action, group: readonly Action[]): boolean {
  const { target, change, description, isMend } = action;
  if (group.some((earlier) => earlier.isMend !== isMend)) return false;
  if (!isMend)
    return change.kind !== "remove" && group.every((it) => it.change.kind === "remove" && isWithin(it.target, target));
  return group.some(
    (it) => it.description === description && (isWithin(it.target, target) || isWithin(target, it.target)),
  );
}

/** The actions of a group are needed together or not at all. */
export function groupsOf(actions: readonly Action[]): Action[][] {
  const groups: Action[][] = [];
  for (const action of actions) {
    const group = [action];
    for (let last = groups.at(-1); last && continues(action, last); last = groups.at(-1))
      group.unshift(...(groups.pop() ?? []));
    groups.push(group);
  }
  return groups;
}

/** `root` is the document as the actions before the group have left it. */
export function whyUnneeded(group: readonly Action[], root: unknown): Reason | undefined {
  const [first] = group;
  if (!first || isPlaceholder(first)) return undefined;
  const isMend = group.every((action) => action.isMend);
  if (group.every(({ target }) => select(target.path, root).length === 0))
    return group.every((action) => isRemovedAlready(action, root)) ? "mended" : "gone";
  if (isMend && group.length === 1 && isDeclaredAlready(first, root)) return "mended";
  if (isMend && isMappedAlready(group, root)) return "mended";
  const after = tryActions(group, root);
  // Actions from `verify` only widen schemas, so a wider spec makes them unneeded. A hand-written action may be meant
  // to narrow one.
  return after !== undefined && (isMend ? allowsAsMuch : meansTheSame)(root, after) ? "mended" : undefined;
}

/** An Overlay needs one action, so `brands` prints this one when it finds nothing. */
function isPlaceholder({ target, change }: Action): boolean {
  return target.text === "$" && change.kind === "update" && JSON.stringify(change.source.value) === "{}";
}

/** Whether the value that the action removes is already gone, while the schema that held it still exists. */
function isRemovedAlready({ target: { path }, change }: Action, root: unknown): boolean {
  if (change.kind !== "remove") return false;
  const isListed = /^(?:\.required|\[['"]required['"]\])$/.test(`${path.segments.at(-2)}`);
  const isFiltered = /^\[\?.*@(?:\.required|\[['"]required['"]\])\)? ==/.test(`${path.segments.at(-2)}`);
  return (
    select(new JSONPathQuery(path.environment, path.segments.slice(0, isListed || isFiltered ? -2 : -1)), root).length >
    0
  );
}

/** Whether the spec now declares a response that `verify` had inferred from traffic. The spec's own version wins. */
function isDeclaredAlready({ target, change }: Action, root: unknown): boolean {
  const isStatus = (key: Key | undefined): boolean => /^(?:[1-5](?:\d\d|XX)|default)$/i.test(`${key}`);
  const has = (keys: readonly Key[], own: unknown, added: unknown): boolean => {
    if (!isObject(own) || !isObject(added)) return false;
    return Object.entries(added).every(([key, member]) => {
      if (!Object.hasOwn(own, key)) return false;
      const [outer, last] = [keys.at(-2), keys.at(-1)];
      if (last === "responses" && isStatus(key) && isObject(member) && (member.description || member.$ref)) return true;
      if (last === "content" && key.includes("/")) return true;
      if (outer === "responses" && key === "schema" && isObject(member) && "type" in member) return true;
      return has([...keys, key], own[key], member);
    });
  };
  if (change.kind !== "update") return false;
  return select(target.path, root).every(({ location, value }) => has(location, value, change.source.value));
}

/** Whether the spec now maps a discriminator value whose variant `verify` had inferred. The spec's own version wins. */
function isMappedAlready(group: readonly Action[], root: unknown): boolean {
  const tagsOf = (schema: unknown): string[] => {
    const mapping = isObject(schema) && isObject(schema.discriminator) && schema.discriminator.mapping;
    return isObject(mapping) ? Object.keys(mapping) : [];
  };
  const known = group.flatMap(({ target, change }) =>
    tagsOf(change.kind === "update" && change.source.value).map((tag) =>
      select(target.path, root).some(({ value }) => tagsOf(value).includes(tag)),
    ),
  );
  return known.length > 0 && known.every(Boolean);
}
