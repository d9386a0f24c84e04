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

/** The end-to-end files that take over 12 seconds on two cores, but for the cases. `--mode slow` runs them. */
const SLOW: string[] = [
  "test/cases/javascript.test.ts",
  "test/cli/backend-change-round.test.ts",
  "test/cli/config.test.ts",
  "test/cli/init.test.ts",
  "test/cli/watch.test.ts",
  "test/diff/command.test.ts",
  "test/docs/examples.test.ts",
  "test/docs/petstore.test.ts",
  "test/emit/compiler-settings.test.ts",
  "test/emit/import-extension.test.ts",
  "test/emit/javascript-types.test.ts",
  "test/emit/javascript-use.test.ts",
  "test/emit/paths.test.ts",
  "test/emit/query-types.test.ts",
  "test/emit/writes.test.ts",
  "test/inference/inference.test.ts",
  "test/inference/soft-brand-types.test.ts",
  "test/inference/soft-brands.test.ts",
  "test/load/limits.test.ts",
  "test/project/casts.test.ts",
  "test/project/components.test.ts",
  "test/project/impact.test.ts",
  "test/verify/command.test.ts",
  "test/verify/live.test.ts",
  "test/verify/mends.test.ts",
  "test/verify/recordings.test.ts",
];

const EVERY_TEST: string[] = ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"];

/** A file that is named on the command line runs even if it is slow. */
const isNamed = (file: string): boolean => process.argv.some((word) => word.replaceAll("\\", "/").endsWith(file));

function filesOf(mode: string): { include: string[]; exclude: string[] } {
  const { exclude } = configDefaults;
  if (mode === "slow") return { include: SLOW, exclude };
  if (BY_MODE[mode]) return { include: [BY_MODE[mode]], exclude };
  const slow = SLOW.filter((file) => !isNamed(file));
  return { include: EVERY_TEST, exclude: [...exclude, ...Object.values(BY_MODE), ...slow] };
}

export default defineConfig(({ mode }) => ({
  define: { BRANDWRIGHT_VERSION: JSON.stringify(version) },
  test: {
    ...filesOf(mode),
    // The frameworks are installed before any test's clock starts.
    globalSetup: mode === "hosts" ? ["test/hosts/support/setup.ts"] : [],
    // The default leaves one core idle, which on two cores doubles the time.
    ...(BY_MODE[mode] ? {} : { maxWorkers: Math.min(availableParallelism(), 8) }),
    // End-to-end tests start the command and a compiler, which is slow on a busy machine.
    testTimeout: mode === "hosts" || mode === "servers" ? 300_000 : 60_000,
    hookTimeout: mode === "hosts" ? 300_000 : 180_000,
    typecheck: {
      enabled: !BY_MODE[mode] && mode !== "slow",
      include: ["packages/*/test/**/*.test-d.ts", "test/**/*.test-d.ts"],
      // Three compilers are installed, and each offers a `tsc`.
      checker: here("node_modules/typescript-7/bin/tsc"),
      tsconfig: here("tsconfig.json"),
    },
  },
}));
