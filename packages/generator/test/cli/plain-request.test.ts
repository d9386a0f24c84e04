import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { runCommand } from "../../src/cli/commands.js";
import { GENERATE_FLAGS, QUIET_FLAG } from "../../src/cli/flags.js";
import { runGenerate } from "../../src/cli/generate.js";
import { plainRequest } from "../../src/cli/plain-request.js";

vi.mock("../../src/cli/generate.js", () => ({ runGenerate: vi.fn(async () => 0) }));

async function readByYargs(words) {
  vi.mocked(runGenerate).mockClear();
  await runCommand(words);
  return vi.mocked(runGenerate).mock.lastCall?.[0];
}

test.each([
  "generate",
  "generate --check -q",
  "generate openapi.yaml -o src/api --soft-brands --language js",
  "generate -c api.config.ts --emit query,mocks --emit pages --overlay a.yaml --overlay b.yaml",
])("%s is read without yargs, and as yargs reads it", async (line) => {
  const words = line.split(" ");
  expect(plainRequest(words)).toEqual(await readByYargs(words));
  expect(plainRequest(words)).toBeDefined();
});

test.each([
  "diff a.yaml b.yaml",
  "generate --help",
  "generate help",
  "generate - -o api",
  "generate a.yaml b.yaml",
  "generate --open false",
  "generate --output=api",
  "generate --language go",
  "generate -o",
  "generate -o a -o b",
  "generate --wacth",
])("%s is left to yargs", (line) => {
  expect(plainRequest(line.split(" "))).toBeUndefined();
});

test("whatever is read without yargs means what it would with it", async () => {
  const value = fc.constantFrom(
    ..."a.yaml 12 1e3 0x10 007 true no a=b a,b 'a' - --open é a.b __proto__ $0".split(" "),
    "",
    " a ",
  );
  const parts = Object.entries({ ...GENERATE_FLAGS, ...QUIET_FLAG }).map(([name, { alias, type, choices }]) => {
    const flag = fc.constantFrom(`--${name}`, alias ? `-${alias}` : `--${name}`);
    return type === "boolean" ? fc.tuple(flag) : fc.tuple(flag, choices ? fc.constantFrom(...choices) : value);
  });
  const part = fc.oneof({ arbitrary: fc.oneof(...parts), weight: 4 }, { arbitrary: fc.tuple(value), weight: 1 });
  const lines = fc.sample(fc.array(part, { maxLength: 5 }), { seed: 1, numRuns: 400 });
  const read = lines.map((line) => ["generate", ...line.flat()]).filter((words) => plainRequest(words));
  expect(read.length).toBeGreaterThan(150);
  for (const words of read) expect(plainRequest(words), words.join(" ")).toEqual(await readByYargs(words));
});
