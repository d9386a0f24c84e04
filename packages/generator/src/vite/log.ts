import { render } from "../diagnostics/render.js";
import type { GenerateReport } from "../generate-result.js";
import type { GenerateOptions } from "../options.js";
import { summaryOf } from "../summary.js";
import type { Logger } from "./host.js";

export function logReport(logger: Logger, { output }: GenerateOptions, report: GenerateReport): void {
  if (report.warnings.length > 0) logger.warn(render(report.warnings, { color: false }));
  logger.info(`brandwright: ${output}: ${summaryOf(report)}`, { timestamp: true });
}
