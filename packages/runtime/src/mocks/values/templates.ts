// Writes a text that a pattern is likely to match. The caller tests it, since lookarounds are only approximated.
import type { Template } from "../recipe.js";
import type { Random } from "./random.js";

type Extent = readonly [shortest: number, longest: number];

const isSequence = (template: Template): template is readonly Template[] => Array.isArray(template);

export function extentOf(template: Template): Extent {
  if (typeof template === "string") return [Array.from(template).length, Array.from(template).length];
  if (isSequence(template)) {
    return template.map(extentOf).reduce<Extent>((sum, part) => [sum[0] + part[0], sum[1] + part[1]], [0, 0]);
  }
  if ("among" in template) return [1, 1];
  if ("body" in template) return extentOf(template.body);
  if ("options" in template) {
    const extents = template.options.map(extentOf);
    return [Math.min(...extents.map((it) => it[0])), Math.max(...extents.map((it) => it[1]))];
  }
  if (!("repeat" in template)) return [0, 0];
  const [shortest, longest] = extentOf(template.repeat);
  return [shortest * template.min, longest && template.max !== 0 ? longest * (template.max ?? Infinity) : 0];
}

/** Shares a length out among parts, within what each can take. */
function share(length: number, extents: readonly Extent[], random: Random): number[] {
  const lengths = extents.map(([shortest]) => shortest);
  let left = length - lengths.reduce((sum, it) => sum + it, 0);
  for (let isLast = false; left > 0; isLast = true) {
    const start = random.between(0, extents.length - 1);
    for (let step = 0; step < extents.length; step++) {
      const index = (start + step) % extents.length;
      const room = Math.min(left, (extents[index] as Extent)[1] - (lengths[index] as number));
      const taken = isLast ? room : random.between(0, room);
      lengths[index] = (lengths[index] as number) + taken;
      left -= taken;
    }
    if (isLast) break;
  }
  return lengths;
}

export interface Writing {
  readonly random: Random;
  /** Takes characters from all of a class's sets, and not only from the first. */
  readonly isVaried: boolean;
  /** Writes out what a lookahead asks for. */
  readonly writesAhead: boolean;
}

/** `length` is aimed at where it is given. */
export function expand(root: Template, { random, isVaried, writesAhead }: Writing, length?: number): string {
  const groups = new Map<number, string>();
  const inRow = (parts: readonly Template[], wanted: number | undefined): string => {
    const lengths = wanted === undefined ? [] : share(wanted, parts.map(extentOf), random);
    return parts.map((part, index) => write(part, lengths[index])).join("");
  };
  const write = (template: Template, wanted: number | undefined): string => {
    if (typeof template === "string") return template;
    if (isSequence(template)) return inRow(template, wanted);
    if ("among" in template) {
      return random.pick(Array.from((isVaried ? random.pick(template.among) : template.among[0]) ?? "")) ?? "";
    }
    if ("ahead" in template) return writesAhead ? write(template.ahead, extentOf(template.ahead)[0]) : "";
    if ("again" in template) return groups.get(template.again) ?? "";
    if ("body" in template) {
      const text = write(template.body, wanted);
      groups.set(template.group, text);
      return text;
    }
    if ("options" in template) {
      const fits = (option: Template): boolean => {
        const [shortest, longest] = extentOf(option);
        return wanted === undefined ? longest > 0 : shortest <= wanted && wanted <= longest;
      };
      const fitting = template.options.filter(fits);
      return write(random.pick(fitting.length > 0 ? fitting : template.options), wanted);
    }
    const { repeat, min, max = Infinity } = template;
    const [shortest, longest] = extentOf(repeat);
    const within = (count: number): number => Math.min(max, Math.max(min, count));
    const [least, most] =
      wanted === undefined
        ? longest === 1
          ? [within(isVaried ? 0 : 5), within(Math.max(min + 2, 9))]
          : [within(isVaried ? 0 : 1), within(isVaried ? min + 2 : 1)]
        : [
            within(Math.ceil(wanted / (longest || 1)) || Math.sign(wanted)),
            within(Math.floor(wanted / (shortest || 1))),
          ];
    const count = random.between(Math.min(least, most), Math.min(most, least + 4));
    return inRow(
      Array.from({ length: count }, () => repeat),
      wanted,
    );
  };
  return write(root, length);
}
