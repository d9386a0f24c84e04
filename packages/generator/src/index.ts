export { type Config, defineConfig } from "./config/define.js";
export { BrandwrightError, type Diagnostic } from "./diagnostics/diagnostic.js";
export { generate } from "./generate.js";
export type { GenerateReport } from "./generate-result.js";
export type { GenerateOptions } from "./options.js";
