import type { Imports } from "../emit/index.js";
import type { Model } from "../model/model.js";

/** The text of an output, without the first line that marks it as generated. */
export interface OutputText {
  readonly imports: readonly string[];
  readonly declarations: readonly string[];
}

/** What the folder of an output exports. */
export type PrintOutput = (model: Model, imports: Imports) => OutputText | Promise<OutputText>;
