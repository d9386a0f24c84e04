export { generate } from "./api/generate.js";
export { type Config, defineConfig } from "./config/define.js";
export { BrandwrightError, type Diagnostic } from "./diagnostics/diagnostic.js";
export type { GenerateOptions } from "./options/index.js";
export type { GenerateReport, GenerateResult } from "./pipeline/generate-result.js";
