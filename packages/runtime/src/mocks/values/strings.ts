import type { StringRecipe, Template } from "../recipe.js";
import { isValidText } from "./accept.js";
import { byFormat, byName, LOWER_AND_DIGITS, words } from "./plausible.js";
import { type Random, randomFrom } from "./random.js";
import { rootSlot, type Slot } from "./slot.js";
import { expand, extentOf } from "./templates.js";

const TRIES = 120;
/** A longer text is not made, so that a mistake in a spec cannot use up the memory. */
const MAX_LENGTH = 1000000;

const GAP: Template = { repeat: { among: [LOWER_AND_DIGITS] }, min: 0 };

/** For each format whose length varies: what stands before and after a run of letters. */
const FRAMES: { readonly [format: string]: readonly (readonly [string, string])[] } = {
  email: [
    ["", "@example.com"],
    ["", "@a.co"],
  ],
  hostname: [
    ["", ".example.com"],
    ["", ""],
  ],
  uri: [
    ["https://example.com/", ""],
    ["http://", ""],
    ["a:", ""],
  ],
  "json-pointer": [["/", ""]],
};

/** Brings a text to an allowed length, and keeps its format where that is possible. */
function resized(text: string, { format = "", minLength = 0, maxLength = Infinity }: Limits, random: Random): string {
  const length = Math.min(Math.max(text.length, minLength), maxLength);
  if (length === text.length) return text;
  if (format === "byte") return random.text(LOWER_AND_DIGITS, (length > text.length ? length + 3 : length) & ~3);
  if (format === "date-time" && length > 21) return text.replace("Z", `.${"0".repeat(length - 21)}Z`);
  if (format === "date-time" && length > 20) return text.replace("Z", "+00:00");
  const frame = FRAMES[format]?.find(([start, end]) => start.length + end.length < length);
  if (frame) return frame.join(random.text("abcdefghijklmnopqrstuvwxyz", length - frame.join("").length));
  if (length < text.length) return text.slice(0, length).replace(/[ -]$/, "s");
  return text + random.text(LOWER_AND_DIGITS, length - text.length);
}

interface Limits {
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** A text that suits the format or the name, if either suggests one. */
export function plausibleText(recipe: StringRecipe, { name, owner }: Slot, random: Random): string | undefined {
  const format = recipe.format ?? recipe.resembles;
  const named = byName(owner, name, random);
  if (named !== undefined && recipe.format && isValidText({ kind: "string", format: recipe.format }, named))
    return /^(?:uri|date)$/.test(recipe.format) ? named : byFormat(recipe.format, name, random);
  return (format && byFormat(format.toLowerCase(), name, random)) || named;
}

function fromPatterns(recipe: StringRecipe, round: number, random: Random): string {
  const { patterns = [], minLength = 0, maxLength = Infinity } = recipe;
  const writing = { random, isVaried: round > 4 && round % 3 > 0, writesAhead: round > 8 && round % 4 === 1 };
  // Patterns without anchors can each be met by a part of the text.
  const parts = patterns.length > 1 && round % 2 ? patterns : [random.pick(patterns)];
  const shuffled = parts.map((it) => it.template).sort(() => random.between(0, 1) * 2 - 1);
  const template = shuffled.flatMap((it, index) => (index > 0 ? [GAP, it] : [it]));
  if (extentOf(template)[0] > MAX_LENGTH) return "";
  let text = expand(template, writing);
  const isOutside = (): boolean => text.length < minLength || text.length > maxLength;
  if (isOutside() || (round > 12 && round % 2 === 0)) {
    const least = Math.max(minLength, extentOf(template)[0]);
    text = expand(
      template,
      writing,
      random.between(least, Math.max(least, Math.min(maxLength, least + (round % 40) + 8))),
    );
  }
  const filler = text.length < minLength ? random.text(LOWER_AND_DIGITS, minLength - text.length) : "";
  return round % 2 ? filler + text : text + filler;
}

/** A text that owes nothing to a pattern. A retry often needs one that differs from the others, and names run out. */
function plainText(recipe: StringRecipe, slot: Slot, random: Random): string {
  const { format = "", maxLength = Infinity } = recipe;
  const text = plausibleText(recipe, slot, random) ?? words(random);
  if (slot.attempt <= 2 || !["", "uri", "email", "hostname"].includes(format)) return text;
  const mark = random.text(LOWER_AND_DIGITS, 4);
  return format === "uri" || (!format && text.length + mark.length <= maxLength) ? text + mark : mark + text;
}

function search(recipe: StringRecipe, slot: Slot, rounds: number, preferred?: string): string | undefined {
  const random = randomFrom(slot.seed, slot.attempt ? undefined : slot.turn + slot.name.length + slot.owner.length);
  for (let round = 0; round < rounds; round++) {
    const isPlain = !recipe.patterns || round === 0 || (recipe.format !== undefined && round % 5 === 0);
    const text = isPlain
      ? resized((round === 0 && preferred) || plainText(recipe, slot, random), recipe, random)
      : fromPatterns(recipe, round, random);
    if (isValidText(recipe, text)) return text;
    if (!recipe.format) continue;
    // A pattern beside a format often asks only for capitals, or for how the text starts or ends.
    const plain = plainText(recipe, slot, random);
    const valid = [text.toUpperCase(), plain + text, text + plain].find((it) => isValidText(recipe, it));
    if (valid !== undefined) return valid;
  }
  return undefined;
}

const lastResorts = /* @__PURE__ */ new Map<string, string | undefined>();

/** The outcome of one long search. It spares every later value that search, if a pattern has few matches or none. */
function lastResortFor(recipe: StringRecipe): string | undefined {
  const { patterns = [], format, minLength, maxLength } = recipe;
  const key = JSON.stringify([format, minLength, maxLength, patterns.map(({ source }) => source)]);
  if (!lastResorts.has(key)) lastResorts.set(key, search(recipe, rootSlot(0, "", 0), TRIES * 5));
  return lastResorts.get(key);
}

/** `preferred` is tried first, within the limits on length. */
export function makeString(recipe: StringRecipe, slot: Slot, preferred?: string): string | undefined {
  if ((recipe.minLength ?? 0) > Math.min(MAX_LENGTH, recipe.maxLength ?? Infinity)) return undefined;
  const text = search(recipe, slot, 3, preferred);
  const lastResort = text === undefined && recipe.patterns ? lastResortFor(recipe) : undefined;
  return lastResort === undefined ? text : (search(recipe, slot, TRIES) ?? lastResort);
}
