// Orval is slow, so its result for each spec is kept beside the peers.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CACHE, VERSIONS } from "../support/peers.js";
import type { OrvalJob } from "../workers/orval-mocks.js";
import { type Answer, runJobs } from "./pool.js";
import type { Faults } from "./worker.js";

const FAKER = "10.3.0";
const FOLDER = path.join(CACHE, `mocks-orval-${VERSIONS.orval}-faker-${FAKER}`);

const fileOf = (name: string): string => path.join(FOLDER, "results", encodeURIComponent(name));

/** Without `useExamples`, and with it. */
export function orvalResult(name: string): Answer<Faults[]> {
  return JSON.parse(fs.readFileSync(fileOf(name), "utf8"));
}

export async function runOrval(corpus: string, names: readonly string[], workers: number): Promise<void> {
  const faker = path.join(FOLDER, "node_modules/@faker-js/faker/dist/locale/en.js");
  if (!fs.existsSync(faker)) {
    fs.mkdirSync(path.join(FOLDER, "results"), { recursive: true });
    fs.writeFileSync(path.join(FOLDER, "package.json"), JSON.stringify({ dependencies: { "@faker-js/faker": FAKER } }));
    execSync("npm install --no-audit --no-fund --loglevel=error", { cwd: FOLDER, stdio: ["ignore", 2, 2] });
  }
  const missing = names.filter((name) => !fs.existsSync(fileOf(name)));
  const jobs = missing.map((name): OrvalJob => ({ name, file: path.join(corpus, name), faker }));
  await runJobs("orval-mocks", jobs, { workers, secondsPerSpec: 40 }, ({ name }, answer) =>
    fs.writeFileSync(fileOf(name), JSON.stringify(answer)),
  );
}
