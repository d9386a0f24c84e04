/** A seed that depends on another and on a label. Each place in a value has its own, so places do not affect each other. */
export function derive(seed: number, label: string | number): number {
  const text = `${label}`;
  let hash = scramble(seed ^ 0x9e3779b9);
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return scramble(hash);
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}

export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  /** A whole number, with both ends included. */
  between(least: number, most: number): number;
  pick<T>(choices: ArrayLike<T>): T;
  /** Like `pick`, but neighbours in a list get different choices. */
  inTurn<T>(choices: ArrayLike<T>): T;
  text(alphabet: string, length: number): string;
}

export function randomFrom(seed: number, turn?: number): Random {
  let state = seed;
  const fraction = (): number => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 0x100000000;
  };
  const between = (least: number, most: number): number => least + Math.floor(fraction() * (most - least + 1));
  const pick = <T>(choices: ArrayLike<T>): T => choices[between(0, choices.length - 1)] as T;
  const text = (alphabet: string, length: number): string => Array.from({ length }, () => pick(alphabet)).join("");
  const inTurn = <T>(choices: ArrayLike<T>): T =>
    turn === undefined ? pick(choices) : (choices[turn % choices.length] as T);
  return { fraction, between, pick, inTurn, text };
}
