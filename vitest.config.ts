import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { version } = JSON.parse(readFileSync(here("packages/generator/package.json"), "utf8")) as { version: string };

/** It installs from the registry, so it runs only under `--mode packages` and everything else works offline. */
const INSTALL_TEST = "test/packages.test.ts";

export default defineConfig(({ mode }) => ({
  define: { BRANDWRIGHT_VERSION: JSON.stringify(version) },
  test: {
    include: mode === "packages" ? [INSTALL_TEST] : ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "packages" ? [] : [INSTALL_TEST])],
    // End-to-end tests start the command and a compiler, which is slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    typecheck: {
      enabled: mode !== "packages",
      include: ["packages/*/test/**/*.test-d.ts", "test/**/*.test-d.ts"],
      // Three compilers are installed, and each offers a `tsc`.
      checker: here("node_modules/typescript-7/bin/tsc"),
      tsconfig: here("tsconfig.json"),
    },
  },
}));
