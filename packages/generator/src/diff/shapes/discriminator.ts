import type { Shape, Tag, TaggedShape } from "../../model/shape.js";
import { append } from "../../model/walk.js";
import { pairUp } from "../pairing.js";
import { type Difference, intoPart, type Site } from "../site.js";
import type { ShapeComparer } from "./comparer.js";
import { canonical, fingerprint, listOf } from "./fingerprint.js";
import { peel } from "./layers.js";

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

export function compareTagged(old: TaggedShape, now: TaggedShape, site: Site, comparer: ShapeComparer): void {
  const { found } = comparer;
  if (old.property !== now.property) {
    const message = `Is now told apart by ${now.property}, not by ${old.property}`;
    found.add("discriminator-changed", { ...site, path: [...site.path, old.property] }, message);
  }
  const untagged = ({ shape }: Case): string =>
    fingerprint(shape.kind === "object" ? shape.properties.filter(({ name }) => name !== old.property) : shape);
  const { pairs, added, removed } = pairUp(casesOf(old), casesOf(now), ({ tag }) => canonical(tag), untagged);
  // A variant's own tag property changes along with the union's list of tags.
  const absorb = (difference: Difference, shape: Shape, types = comparer.after): void => {
    const { core } = peel(shape, types);
    const tag = core.kind === "object" ? core.properties.find(({ name }) => name === now.property) : undefined;
    if (tag) found.retold.set(tag.at, difference);
  };

  const compared = new Map<Shape, Shape>();
  for (const [before, after] of pairs) {
    if (before.tag !== after.tag) {
      const message = `The tag ${canonical(before.tag)} became ${canonical(after.tag)}`;
      absorb(found.add("tag-changed", site, message, [before.tag, after.tag]), after.shape);
    }
    if (compared.get(before.shape) === after.shape) continue;
    compared.set(before.shape, after.shape);
    comparer.compare(before.shape, after.shape, intoPart(site, `<${before.tag}>`));
  }

  const tell = (code: Difference["code"], verb: string, cases: readonly Case[]): Difference => {
    const tags = cases.map(({ tag }) => tag);
    const message = `${verb} the variant${tags.length === 1 ? "" : "s"} ${listOf(tags.map(canonical).sort())}`;
    return found.add(code, site, message, tags);
  };
  if (added.length > 0) {
    const difference = tell(old.open || old.fallback ? "open-variant-added" : "variant-added", "Gained", added);
    for (const { shape } of added) absorb(difference, shape);
  }
  if (removed.length > 0) {
    const difference = tell("variant-removed", "Lost", removed);
    for (const { shape } of removed) if (compared.has(shape)) absorb(difference, compared.get(shape) as Shape);
  }

  if (old.fallback && now.fallback) comparer.compare(old.fallback, now.fallback, intoPart(site, "<_>"));
  else if (old.fallback) found.add("variant-removed", site, "Lost its default variant");
  else if (now.fallback) found.add(old.open ? "open-variant-added" : "variant-added", site, "Gained a default variant");
}
