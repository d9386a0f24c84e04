import { render } from "../diagnostics/render.js";
import type { GenerateOptions } from "../options/index.js";
import type { GenerateReport } from "../pipeline/generate-result.js";
import { summaryOf } from "../pipeline/summary.js";
import type { Logger } from "./host.js";

export function logReport(logger: Logger, { output }: GenerateOptions, report: GenerateReport): void {
  if (report.warnings.length > 0) logger.warn(render(report.warnings, { color: false }));
  logger.info(`brandwright: ${output}: ${summaryOf(report)}`, { timestamp: true });
}
