import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { version } = JSON.parse(readFileSync(here("packages/generator/package.json"), "utf8")) as { version: string };

/** Tests that need the registry, a browser or a server. Each runs only under its `--mode`, so the rest need only Node. */
const BY_MODE: Record<string, string> = {
  packages: "test/packages/*.test.ts",
  browser: "test/browser/**/*.test.ts",
  hosts: "test/hosts/*.test.ts",
  servers: "test/servers/*.test.ts",
};

export default defineConfig(({ mode }) => ({
  define: { BRANDWRIGHT_VERSION: JSON.stringify(version) },
  test: {
    include: BY_MODE[mode] ? [BY_MODE[mode]] : ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(BY_MODE[mode] ? [] : Object.values(BY_MODE))],
    // The frameworks are installed before any test's clock starts.
    globalSetup: mode === "hosts" ? ["test/hosts/support/setup.ts"] : [],
    // The default leaves one core idle, which on two cores doubles the time.
    ...(BY_MODE[mode] ? {} : { maxWorkers: Math.min(availableParallelism(), 8) }),
    // End-to-end tests start the command and a compiler, which is slow on a busy machine.
    testTimeout: mode === "hosts" || mode === "servers" ? 300_000 : 60_000,
    hookTimeout: mode === "hosts" ? 300_000 : 180_000,
    typecheck: {
      enabled: !BY_MODE[mode],
      include: ["packages/*/test/**/*.test-d.ts", "test/**/*.test-d.ts"],
      // Three compilers are installed, and each offers a `tsc`.
      checker: here("node_modules/typescript-7/bin/tsc"),
      tsconfig: here("tsconfig.json"),
    },
  },
}));
