import { noBreakSpace, type ParseWarning } from "../load-error.js";

/** Strings and comments are matched too, so that what is inside them is passed over. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\xa0|-?\bInfinity\b|\bNaN\b/g;

export interface RepairedJson {
  /** As long as the text that was given, so offsets hold for both. */
  readonly text: string;
  /** By offset, the numbers that JSON cannot spell. The text has a zero in the place of each. */
  readonly numbers: ReadonlyMap<number, number>;
}

/** Repairs no-break spaces between tokens, and the `Infinity` and `NaN` that Python's `json` module writes. */
export function repairJson(source: string, warnings: ParseWarning[]): RepairedJson {
  const numbers = new Map<number, number>();
  if (!/\xa0|Infinity|NaN/.test(source)) return { text: source, numbers };
  let firstSpace: number | undefined;
  const text = source.replace(TOKEN, (token, offset: number) => {
    if (token[0] === '"' || token[0] === "/") return token;
    if (token === "\xa0") {
      firstSpace ??= offset;
      return " ";
    }
    numbers.set(offset, Number(token));
    warnings.push({
      code: "non-finite-number",
      message: `JSON has no number ${token}; it is read as Python means it, and sets no limit or default.`,
      mend: "Leave the key out, or write a finite number.",
      offset,
    });
    return "0".padEnd(token.length);
  });
  if (firstSpace !== undefined) warnings.push(noBreakSpace(firstSpace));
  return { text, numbers };
}
