// How the time and memory of `verify` grow when a HAR file is ten times the size.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { CLI } from "./support/generators.js";
import { type Cost, medianCost, runNode } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";

const LIMIT = 12;
const text = { type: "string" };
const pet = {
  type: "object",
  required: ["id", "name"],
  properties: { id: { type: "integer" }, name: text, note: text },
};
const responses = {
  200: { description: "", content: { "application/json": { schema: { type: "array", items: pet } } } },
};
const SPEC = { openapi: "3.1.0", info: { title: "Pets", version: "1" }, paths: { "/pets": { get: { responses } } } };

/** Each entry has a token of its own, and every tenth pet has a `null` that the spec forbids. */
function writeHar(file: string, megabytes: number, petsPerEntry: number): number {
  const descriptor = fs.openSync(file, "w");
  let [size, entries] = [fs.writeSync(descriptor, '{"log":{"version":"1.2","entries":['), 0];
  for (; size < megabytes * 1e6; entries++) {
    const ids = Array.from({ length: petsPerEntry }, (_, index) => entries * petsPerEntry + index);
    const pets = ids.map((id) => ({ id, name: `Pet ${id}`, note: id % 10 === 0 ? null : "Likes long walks." }));
    const headers = [{ name: "Authorization", value: `Bearer token-${entries}` }];
    const request = { method: "GET", url: `http://localhost:5173/api/pets?page=${entries}`, headers };
    const response = { status: 200, content: { mimeType: "application/json", text: JSON.stringify(pets) } };
    size += fs.writeSync(descriptor, (entries > 0 ? "," : "") + JSON.stringify({ request, response }));
  }
  fs.writeSync(descriptor, "]}}");
  fs.closeSync(descriptor);
  return entries;
}

function costOf(bench: Bench, megabytes: number, petsPerEntry: number): Cost {
  const inFolder = (name: string): string => path.join(bench.dir, name);
  const [spec, har, fixes] = [inFolder("pets.json"), inFolder("pets.har"), inFolder("pets-fixes.yaml")];
  fs.writeFileSync(spec, JSON.stringify(SPEC));
  const entries = writeHar(har, megabytes, petsPerEntry);
  const runs = Array.from({ length: bench.runs ?? 1 }, () => {
    const run = runNode(bench, [CLI, "verify", spec, har, "--fix", fixes, "--format", "json"]);
    assert.equal(JSON.parse(run.stdout).summary.responses, entries, "verify did not judge every entry");
    fs.rmSync(fixes);
    return run;
  });
  fs.rmSync(har);
  return medianCost(runs);
}

const cell = ({ seconds, megabytes }: Cost): string => `${figure(seconds, "s")}, ${figure(megabytes, "MB")}`;

export function recordings(bench: Bench): Report {
  const results = [10, 100_000].map((pets) => {
    const [from, to] = [costOf(bench, 20, pets), costOf(bench, 200, pets)];
    const name = `${pets.toLocaleString("en-US")} pets in each response`;
    return { name, from, to, time: to.seconds / from.seconds, memory: to.megabytes / from.megabytes };
  });
  return {
    title: "Recordings",
    blocks: [
      table(
        ["`verify --fix`", "20 MB HAR", "200 MB HAR", "Time ×", "Memory ×"],
        results.map(({ name, from, to, time, memory }) => [name, cell(from), cell(to), figure(time), figure(memory)]),
      ),
    ],
    verdicts: results.flatMap(({ name, time, memory }) => [
      judge(`\`verify\` on ten times the HAR, ${name}: time ×`, time, "at most", LIMIT),
      judge(`\`verify\` on ten times the HAR, ${name}: memory ×`, memory, "at most", LIMIT),
    ]),
  };
}
