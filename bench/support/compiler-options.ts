/** For `tsc` and the editor. Bundler resolution is the one that every generator's imports satisfy. */
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
} as const;
