// What the printers of check statements share.
import type { HoldsDates } from "../../model/dates.js";
import type { Shape } from "../../model/shape.js";

/** Names and calls other checks. When a new function is needed, its name starts with `place`. */
export interface CheckScope {
  /** The name of a function that checks the shape. */
  reference(shape: Shape, place: string): string;
  /** A statement that checks the shape without a new function, if there is one. */
  inline(shape: Shape, value: string, key: string): string | undefined;
  /** One statement that checks the shape, when all the conditions hold. */
  statement(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string;
  /**
   * Like `statement`, for a value that is checked more than once. Results are cached, so recursive schemas stay fast.
   */
  cachedStatement(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string;
  /** Enters a constraint or a format in the table of keywords, and gives its name back. */
  keyword(name: string): string;
  readonly holdsDates: HoldsDates;
}

/** The table of the constraints and formats that checks reach through their context. */
export const KEYWORDS = "$keywords";
