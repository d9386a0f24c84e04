import { count } from "../diagnostics/render.js";
import type { GenerateReport } from "./generate-result.js";

/** Such as "6 operations, 14 models, 4 brands; 2 files changed". */
export function summaryOf({ operations, models, brands, changed }: GenerateReport): string {
  const made = [count(operations, "operation"), count(models, "model"), count(brands, "brand")].join(", ");
  return `${made}; ${changed.length > 0 ? `${count(changed.length, "file")} changed` : "up to date"}`;
}
