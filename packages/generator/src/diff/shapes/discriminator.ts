import type { Shape, Tag, TaggedShape } from "../../model/shape.js";
import { append } from "../../model/walk.js";
import { type Difference, type DiffLocation, intoPart } from "../location.js";
import { pairUp } from "../pairing.js";
import type { Comparer } from "./comparer-interface.js";
import { canonical, fingerprint, listOf } from "./fingerprint.js";
import { unwrapShape } from "./unwrap.js";

interface Case {
  readonly tag: Tag;
  readonly shape: Shape;
}

function casesOf({ variants }: TaggedShape): Case[] {
  const byTag = new Map<Tag, Shape[]>();
  for (const { tags, shape } of variants) for (const tag of tags) append(byTag, tag, shape);
  return [...byTag].map(([tag, members]) => ({
    tag,
    shape: members.length === 1 ? (members[0] as Shape) : { kind: "union", members, exclusive: false },
  }));
}

export function compareDiscriminatedUnions(
  old: TaggedShape,
  now: TaggedShape,
  location: DiffLocation,
  comparer: Comparer,
): void {
  const { found } = comparer;
  if (old.property !== now.property) {
    const message = `Is now told apart by ${now.property}, not by ${old.property}`;
    found.add("discriminator-changed", { ...location, path: [...location.path, old.property] }, message);
  }
  const untagged = ({ shape }: Case): string =>
    fingerprint(shape.kind === "object" ? shape.properties.filter(({ name }) => name !== old.property) : shape);
  const { pairs, added, removed } = pairUp(casesOf(old), casesOf(now), ({ tag }) => canonical(tag), untagged);
  // A variant's own tag property changes along with the union's list of tags.
  const absorb = (difference: Difference, shape: Shape, types = comparer.after): void => {
    const { baseShape } = unwrapShape(shape, types);
    const tag =
      baseShape.kind === "object" ? baseShape.properties.find(({ name }) => name === now.property) : undefined;
    if (tag) found.coveredByUnion.set(tag.at, difference);
  };

  const compared = new Map<Shape, Shape>();
  for (const [before, after] of pairs) {
    if (before.tag !== after.tag) {
      const message = `The tag ${canonical(before.tag)} became ${canonical(after.tag)}`;
      absorb(found.add("tag-changed", location, message, [before.tag, after.tag]), after.shape);
    }
    if (compared.get(before.shape) === after.shape) continue;
    compared.set(before.shape, after.shape);
    comparer.compare(before.shape, after.shape, intoPart(location, `<${before.tag}>`));
  }

  const report = (code: Difference["code"], verb: string, cases: readonly Case[]): Difference => {
    const tags = cases.map(({ tag }) => tag);
    const message = `${verb} the variant${tags.length === 1 ? "" : "s"} ${listOf(tags.map(canonical).sort())}`;
    return found.add(code, location, message, tags);
  };
  if (added.length > 0) {
    const difference = report(old.open || old.fallback ? "open-variant-added" : "variant-added", "Gained", added);
    for (const { shape } of added) absorb(difference, shape);
  }
  if (removed.length > 0) {
    const difference = report("variant-removed", "Lost", removed);
    for (const { shape } of removed) if (compared.has(shape)) absorb(difference, compared.get(shape) as Shape);
  }

  if (old.fallback && now.fallback) comparer.compare(old.fallback, now.fallback, intoPart(location, "<_>"));
  else if (old.fallback) found.add("variant-removed", location, "Lost its default variant");
  else if (now.fallback)
    found.add(old.open ? "open-variant-added" : "variant-added", location, "Gained a default variant");
}
