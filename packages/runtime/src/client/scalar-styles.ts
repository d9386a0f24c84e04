// The default styles for a parameter whose type allows no list or object, which needs no code for those.
import { refuse } from "./failures.js";
import type { Style } from "./operation.js";

function textOf(value: unknown): string {
  // A `Date` or a `URL` stands for its text.
  const plain = (value as { toJSON?: () => unknown }).toJSON?.() ?? value;
  if (typeof plain === "number" && !Number.isFinite(plain)) refuse(`holds ${plain}`);
  return Object(plain) === plain ? refuse("must be a single value") : `${plain}`;
}

/** `blue` */
export const simpleScalar: Style = (value, _name, encode) => [encode(textOf(value))];

/** `color=blue` */
export const formScalar: Style = (value, name, encode) => [`${encode(name)}=${encode(textOf(value))}`];
