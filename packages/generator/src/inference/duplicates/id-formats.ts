// What the look of two entities' IDs says: their formats, patterns and examples.
import { groupBy } from "../../collections/group-by.js";
import { isObject } from "../../load/documents.js";
import type { Schema } from "../../normalize/schema.js";
import type { Profile } from "./profile.js";

function atomsOf({ plan }: Profile): Schema[] {
  return plan.entity.views.flatMap(({ slot }) => slot?.atoms ?? []);
}

function examplesOf(profile: Profile): string[] {
  return atomsOf(profile)
    .flatMap(({ source }) => (isObject(source) ? [source.example, source.examples].flat() : []))
    .filter((example) => typeof example === "string");
}

/** "usr" for IDs such as `usr_8f3k`, by their pattern or their examples. */
function prefixesOf(profile: Profile): string[] {
  const patterns = atomsOf(profile).flatMap(({ constraints = [] }) =>
    constraints.flatMap((it) => (it.keyword === "pattern" ? (/^\^([a-z]{2,8})_/i.exec(it.value)?.[1] ?? []) : [])),
  );
  return [...patterns, ...examplesOf(profile).flatMap((it) => /^([a-z]{2,8})_(?=\w*\d)\w{4,}$/i.exec(it)?.[1] ?? [])];
}

function formatsOf(profile: Profile): string[] {
  return profile.plan.base === "string" ? atomsOf(profile).flatMap(({ format }) => format ?? []) : [];
}

/** Whether no value can be the ID of both. */
export function haveOtherIds(a: Profile, b: Profile): boolean {
  const differ = (read: (profile: Profile) => string[]): boolean => {
    const [own, other] = [read(a), read(b)];
    return own.length > 0 && other.length > 0 && !own.some((it) => other.includes(it));
  };
  return a.plan.base !== b.plan.base || differ(formatsOf) || differ(prefixesOf);
}

/** The pairs whose IDs have a prefix that no third entity's have, in an API that tells its IDs apart so. */
export function pairsByPrefix(all: readonly Profile[]): (readonly Profile[])[] {
  const groups = [...groupBy(all, (profile) => [...new Set(prefixesOf(profile))]).values()];
  return groups.length > 1 ? groups.filter(({ length }) => length === 2) : [];
}
