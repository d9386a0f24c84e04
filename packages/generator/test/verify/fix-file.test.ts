import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openFixFile, writeFixes } from "../../src/verify/overlay/fix-file.js";
import { folderWith, run } from "../load/fixtures.js";

const spec = { openapi: "3.1.0", "x-list": ["a"] };
const long = Object.fromEntries(
  ["no", "1", "a: b", "#", "é\u2028"].map((key) => [key, [{ text: key.repeat(70) }, null]]),
);
const actions = [
  { document: "", target: "$['x-list']", description: 'It is "b": seen.', update: ["b"] },
  { document: "", target: "$", description: "Long.", update: { "x-long": long } },
];
const head = "overlay: 1.0.0\ninfo: { title: t, version: v }\n";
const own = { target: "$", update: { "x-own": "]" } };
const json = { overlay: "1.1.0", actions: [own], info: {} };

async function fix(cwd: string, file = "fixes.yaml") {
  return writeFixes(await openFixFile(file, "spec.json", cwd), actions);
}

test.each(
  Object.entries({
    "an empty file": "",
    "only comments": "# mine",
    "a block": `${head}actions:\n  # mine\n  - target: $\n    update: { x-own: 1 } # why`,
    "no indentation and a later key": `actions:\n- target: $\n  update: {}\n\n# about the rest\n${head}`,
    "wide indentation": `${head}actions:\n    -   target: $\n        update: {}\n...\n`,
    "a dash on its own line": `${head}"actions": &all\n  -\n    target: $\n    update: {}\n`,
    "a block scalar at the end": `actions:\n  - target: $\n    update: {}\n    description: |+\n      # text\n\n${head}`,
    "no list": `actions: # none yet\n${head}`,
    "a flow list": `${head}actions: [{ target: $, description: it's a#b, update: { x-own: "]" } }] # end\n`,
    "a flow list with comments": `${head}actions: [\n  { target: $, update: {} }, # it's ]\n  ]\nx-more: 1\n`,
    "a flow document": "{ overlay: 1.0.0, actions: [], info: {} }",
    "CRLF and a byte-order mark": `\ufeff${head}actions:\n  - target: $\n    update: {}\n`.replaceAll("\n", "\r\n"),
    JSON: JSON.stringify(json, null, "\t"),
    "JSON on one line": JSON.stringify(json),
    "JSON with comments": `{"overlay": "1.1.0", "actions": /* [ */ [\n ${JSON.stringify(own)} // ]\n]}`,
    "UTF-16": Buffer.from(`\ufeff${head}actions:\n  - target: $\n    update: {}\n`, "utf16le"),
  }),
)("--fix only inserts into %s, and only once", async (_, text) => {
  const cwd = folderWith({ "spec.json": spec, "fixes.yaml": text });
  expect(await fix(cwd)).toBe(2);
  const written = readFileSync(join(cwd, "fixes.yaml"));
  const old = Buffer.from(text);
  expect(written.reduce((kept, byte) => kept + Number(byte === old[kept]), 0)).toBe(old.length);
  if (text.includes("\r\n")) expect(written.toString()).not.toMatch(/[^\r]\n/);
  const loaded = await run("spec.json", { cwd, overlays: ["fixes.yaml"] });
  expect(loaded.diagnostics()).toEqual([]);
  expect(loaded.documents?.root).toMatchObject({ "x-list": ["a", "b"], "x-long": long });
  expect(await fix(cwd)).toBe(0);
  expect(readFileSync(join(cwd, "fixes.yaml"))).toEqual(written);
  expect(readdirSync(cwd)).toHaveLength(2);
});

test("an empty list becomes a block", async () => {
  const cwd = folderWith({ "fixes.yaml": `actions: [] # mine\n${head}` });
  await writeFixes(await openFixFile("fixes.yaml", "spec.json", cwd), actions.slice(0, 1));
  expect(readFileSync(join(cwd, "fixes.yaml"), "utf8")).toBe(`actions: # mine
  - target: "$['x-list']"
    description: "It is \\"b\\": seen."
    update: [b]
    x-verify: true
${head}`);
});

test("a new .json file is JSON, a link stays a link, and no actions make no file", async () => {
  const cwd = folderWith({});
  await writeFixes(await openFixFile("none.yaml", "spec.json", cwd), []);
  expect(existsSync(join(cwd, "none.yaml"))).toBe(false);
  await writeFixes(await openFixFile("new/fixes.json", "spec.json", cwd), actions.slice(0, 1));
  symlinkSync("new/fixes.json", join(cwd, "link"));
  await writeFixes(await openFixFile("link", "spec.json", cwd), actions.slice(1));
  expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
  expect(JSON.parse(readFileSync(join(cwd, "new/fixes.json"), "utf8")).actions).toHaveLength(2);
});

test.each([
  ["./spec.json", "the spec itself"],
  ["package.json", "not an OpenAPI Overlay"],
  ["broken.yaml", /broken.yaml:\d.*not valid YAML/],
  ["map.yaml", /map.yaml:3.*has to be a list/],
  ["http://127.0.0.1/fixes.yaml", "needs the path"],
  ["-", "needs the path"],
  [".", "regular file"],
])("--fix %s is refused", async (file, message) => {
  const files = { "spec.json": spec, "package.json": {}, "broken.yaml": "a: [\n", "map.yaml": `${head}actions: {}` };
  await expect(fix(folderWith(files), file)).rejects.toThrow(message);
});

test("an edit made while verify ran is not overwritten", async () => {
  const cwd = folderWith({});
  const file = await openFixFile("fixes.yaml", "spec.json", cwd);
  writeFileSync(file.path, "# mine");
  await expect(writeFixes(file, actions)).rejects.toThrow("changed while");
  expect(readFileSync(file.path, "utf8")).toBe("# mine");
});
