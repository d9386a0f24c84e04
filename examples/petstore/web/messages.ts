import type { Issue } from "../src/api/index.js";

/** The words that the form shows. Any other issue keeps its usual message. */
export function messageOf({ expected }: Issue): string | undefined {
  switch (expected?.keyword) {
    case "required":
      return "Fill this in.";
    case "minLength":
      return expected.value === 1 ? "Fill this in." : `Use at least ${expected.value} characters.`;
    case "minimum":
      return `Enter ${expected.value} or more.`;
    case "maximum":
      return `Enter ${expected.value} or fewer.`;
    case "type":
      return expected.value === "integer" ? "Enter a whole number." : undefined;
    default:
      return undefined;
  }
}
