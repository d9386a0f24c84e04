// Frameworks are installed once into the system's temporary folder, and kept for later runs.
// A test's project is a folder inside an installation, so it finds the packages as a member of a workspace would.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run, succeeded } from "../../support/process.js";

const CACHE = path.join(fs.realpathSync(os.tmpdir()), "brandwright-hosts");

/** What pnpm and vitest tell a script about this workspace must not steer the tools of another project. */
const INHERITED =
  /^(npm_(package|lifecycle)_|npm_config_(verify_deps|frozen_lockfile|local_prefix)|NODE_(ENV|PATH)$|VITEST)/i;

export const HOST_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (INHERITED.test(name) ? [[name, undefined]] : []))),
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  npm_config_update_notifier: "false",
};

/** Makes a folder once for each `recipe`. It gets its name only when it is whole, so a broken run leaves no trap. */
async function cached(name: string, recipe: unknown, fill: (dir: string) => Promise<void>): Promise<string> {
  const digest = createHash("sha256")
    .update(JSON.stringify([recipe, process.version]))
    .digest("hex");
  const dir = path.join(CACHE, `${name}-${digest.slice(0, 8)}`);
  if (fs.existsSync(dir)) return dir;
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${dir}-`);
  try {
    await fill(draft);
    if (!fs.existsSync(dir)) fs.renameSync(draft, dir);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}

async function npmInstall(cwd: string, packages: readonly string[]): Promise<void> {
  const flags = ["--no-audit", "--no-fund", "--prefer-offline", "--save-exact"];
  await succeeded(run("npm", ["install", ...flags, ...packages], { cwd, env: HOST_ENV }));
}

/** A folder whose `node_modules` holds these packages, each given as `name@version`. */
export function install(name: string, packages: readonly string[]): Promise<string> {
  return cached(name, packages, async (dir) => {
    fs.writeFileSync(path.join(dir, "package.json"), '{ "private": true }');
    await npmInstall(dir, packages);
  });
}

/** A folder with what a starter such as `create-vite@9` writes in `template`, and its dependencies beside that. */
export function scaffold(
  name: string,
  starter: string,
  flags: readonly string[],
  pins: readonly string[] = [],
): Promise<string> {
  return cached(name, [starter, flags, pins], async (dir) => {
    await succeeded(run("npx", ["-y", starter, "template", ...flags], { cwd: dir, env: HOST_ENV }));
    const { dependencies, devDependencies } = JSON.parse(
      fs.readFileSync(path.join(dir, "template/package.json"), "utf8"),
    );
    // The lowest version of each range, so that a new release changes no result. `pins` are for ranges such as `^5`.
    const pinned = Object.entries<string>({ ...dependencies, ...devDependencies }).map(
      ([dependency, range]) =>
        pins.find((pin) => pin.startsWith(`${dependency}@`)) ?? `${dependency}@${range.replace(/^[~^]/, "")}`,
    );
    fs.writeFileSync(path.join(dir, "package.json"), '{ "private": true }');
    await npmInstall(dir, pinned);
  });
}
