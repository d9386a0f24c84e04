// How `fromString` reads each type that a brand can have.
// Only decimal notation counts: `Number` alone would also take `""`, `" "` and `"0x10"`. Adding 0 turns -0 into 0.

export interface Base {
  readonly noun: string;
  readonly type: "string" | "integer" | "number";
  /** The value that a text spells, or `undefined` if it spells none. */
  readonly read: (text: string) => unknown;
}

export const stringBase: Base = { noun: "a string", type: "string", read: (text) => text };

export const integerBase: Base = {
  noun: "an integer",
  type: "integer",
  read: (text) => (/^-?\d+$/.test(text) ? Number(text) + 0 : undefined),
};

export const numberBase: Base = {
  noun: "a number",
  type: "number",
  read: (text) => (/^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) ? Number(text) + 0 : undefined),
};

export const bigintBase: Base = {
  noun: "an integer",
  type: "integer",
  read: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
};
