import type { Issue } from "./checks/context.js";
import type { Model } from "./model.js";
import { err } from "./result.js";

/**
 * A model whose issues are in your own words, for a form. Where `messageOf` returns `undefined`, the usual message
 * stays. The model that is passed in does not change.
 *
 * @example
 * withMessages(Pet, ({ expected }) => (expected?.keyword === "required" ? "Fill this in." : undefined));
 */
export function withMessages<T, Input>(
  model: Model<T, Input>,
  messageOf: (issue: Issue) => string | undefined,
): Model<T, Input> {
  const parse: Model<T>["parse"] = (value) => {
    const result = model.parse(value);
    if (result.success === true) return result;
    return err(result.error.map((issue) => ({ ...issue, message: messageOf(issue) ?? issue.message })));
  };
  return {
    is: model.is,
    parse,
    "~standard": {
      ...model["~standard"],
      validate: (value) => {
        const result = parse(value);
        return result.success === true ? { value: result.data } : { issues: result.error };
      },
    },
  };
}
