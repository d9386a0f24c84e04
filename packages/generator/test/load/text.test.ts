import { truncateSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MAX_BYTES, MAX_DEPTH } from "../../src/load/limits.js";
import { folderWith, loadFiles, run } from "./fixtures.js";

const JSON_TEXT = '{"title": "“Café” €"}';
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

describe("files as people save them", () => {
  test.each<[string, string | Buffer]>([
    ["UTF-8 with a mark", `\ufeff${JSON_TEXT}`],
    ["UTF-16 LE", utf16(`\ufeff${JSON_TEXT}`)],
    ["UTF-16 BE", utf16(`\ufeff${JSON_TEXT}`).swap16()],
    ["UTF-16 LE without a mark", utf16(JSON_TEXT)],
    ["UTF-16 BE without a mark", utf16("title: “Café” €").swap16()],
    ["comments and a trailing comma", '// a\n{"title": /* b */ "“Café” €",}'],
    ["flow YAML", "{title: “Café” €}"],
    ["YAML between separators", "---\r\ntitle: “Café” €\r\n---\r\n"],
  ])("%s", async (_, content) => {
    const { documents, diagnostics } = await loadFiles({ "spec.txt": content });
    expect(diagnostics()).toEqual([]);
    expect(documents?.root).toEqual({ title: "“Café” €" });
  });

  test("Windows-1252 is read with a warning", async () => {
    const { documents, diagnostics } = await loadFiles({ s: Buffer.from("a: 1\nb: \x93Caf\xe9\x94 \x80", "latin1") });
    expect(documents?.root.b).toBe("“Café” €");
    expect(diagnostics()).toMatchObject([{ severity: "warning", code: "legacy-encoding", line: 2, column: 4 }]);
  });

  test("one stray byte does not spoil the UTF-8 around it", async () => {
    const s = Buffer.concat([Buffer.from("a: ä€"), Buffer.of(0xeb), Buffer.from("ö")]);
    const { documents, diagnostics } = await loadFiles({ s });
    expect(documents?.root.a).toBe("ä€ëö");
    expect(diagnostics()).toMatchObject([{ code: "legacy-encoding", column: 6 }]);
  });

  test.each<[string, string, object]>([
    ["dates and yes stay text", "a: [2024-01-01, yes, NO]", { a: ["2024-01-01", "yes", "NO"] }],
    ["keys stay as written", "1.10: a\n007: b\nNull: c", { "1.10": "a", "007": "b", Null: "c" }],
    ["keys merge", "a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}", { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
    ["CRLF does not reach a block of text", "a: |\r\n  x\r\n  y\r\n", { a: "x\ny\n" }],
    ["flow style may start with a quoted key", '{"200": {description: ok}}', { 200: { description: "ok" } }],
  ])("in YAML, %s", async (_, text, root) => {
    expect((await loadFiles({ s: text })).documents?.root).toEqual(root);
  });

  test("aliases share no nodes", async () => {
    const { resolve } = await loadFiles({ s: "a: &a {x: {}}\nb: *a\nc: {<<: *a}" });
    const values = ["a", "b", "c"].map((key) => resolve(`#/${key}/x`)).map((found) => found?.found && found.value);
    expect(new Set(values).size).toBe(3);
  });

  test("each repeated YAML key is a warning, and the last wins", async () => {
    const { documents, diagnostics } = await loadFiles({ s: "a: 1\na: 2\nb: {c: 1, c: 2}" });
    expect(documents?.root).toEqual({ a: 2, b: { c: 2 } });
    expect(diagnostics().map(({ code, line }) => `${code} ${line}`)).toEqual(["duplicate-key 2", "duplicate-key 3"]);
  });

  test("brackets and quotes may continue without indentation", async () => {
    const { documents, diagnostics, sources } = await loadFiles({ s: 'a:\n  b: [\n    x\n  ]\n  c: "y\n  z"\n  d: 1' });
    expect(documents?.root).toEqual({ a: { b: ["x"], c: "y z", d: 1 } });
    expect(diagnostics()).toMatchObject([4, 6].map((line) => ({ code: "yaml-indentation", line })));
    expect(sources.locate("#/a/d")).toMatchObject({ line: 7, column: 3 });
  });

  test.each(['{"__proto__": {"a": 1}}', '{"__proto__": {"a": 1},}', "__proto__: {a: 1}"])(
    "%s keeps its key",
    async (s) => {
      expect(Object.keys((await loadFiles({ s })).documents?.root ?? {})).toEqual(["__proto__"]);
    },
  );

  test("standard input refers to files in the working directory", async () => {
    const stdin = Readable.from([Buffer.from("a: {$ref: b.yaml}")]) as typeof process.stdin;
    const spy = vi.spyOn(process, "stdin", "get").mockReturnValue(stdin);
    onTestFinished(() => spy.mockRestore());
    const { resolve, sources } = await run("-", { cwd: folderWith({ "b.yaml": "type: string" }) });
    expect(resolve("b.yaml")).toMatchObject({ found: true, at: "b.yaml#" });
    expect(sources.locate("#/a").file).toBe("<stdin>");
  });
});

describe("refusals", () => {
  const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join("\n");
  const nested = (depth: number): string => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

  test.each<[string, string | Buffer, object]>([
    ["broken JSON", '{\n"a": 1,\n"info": {]\n}', { code: "json-syntax", line: 3, column: 10 }],
    ["JSON that YAML would misread", '{"a": tru}', { code: "json-syntax", column: 7 }],
    ["JSON cut short", '{"a": [1', { code: "json-syntax", mend: "Check that the file is complete." }],
    ["broken YAML", "a: 1\nb: c: d", { code: "yaml-syntax", line: 2 }],
    ["an unclosed quote", 'a: "x\nb: 1\nc: 2\nd: "y"', { code: "yaml-syntax", line: 2 }],
    ["an unclosed bracket", "a: [x\nb: 1\nc: 2\n", { code: "yaml-syntax", line: 2 }],
    ["two YAML documents", "a: 1\n---\nb: 1", { code: "yaml-syntax", line: 2 }],
    ["an alias inside its anchor", "a: &a\n  b: *a", { code: "yaml-alias", line: 2, column: 6 }],
    ["an alias without an anchor", "a: *b", { code: "yaml-alias" }],
    ["nothing", "", { code: "empty-document" }],
    ["only a comment", "# soon\n", { code: "empty-document" }],
    ["a web page", "\n<!DOCTYPE html><html></html>", { code: "html-document" }],
    ["an archive", gzipSync("{}"), { code: "not-text" }],
    ["a list", "[]", { code: "not-an-object" }],
    ["plain text", "Not Found", { code: "not-an-object" }],
    ["deep JSON", nested(100_000), { code: "too-deep" }],
    ["deep JSON with comments", `//\n${nested(100_000)}`, { code: "too-deep" }],
    ["deep YAML", `a: ${"[".repeat(100_000)}`, { code: "too-deep" }],
    ["an alias bomb", `a0: &a0 x\n${bomb}`, { code: "too-many-aliases" }],
    [
      "many aliases of a long text",
      `a: &a ${"x".repeat(1e6)}\nb: [${"*a,".repeat(999)}]`,
      { code: "too-many-aliases" },
    ],
  ])("%s", async (_, content, wanted) => {
    const { documents, diagnostics } = await loadFiles({ "spec.json": content });
    expect(documents).toBeUndefined();
    expect(diagnostics()).toMatchObject([{ severity: "error", file: "spec.json", ...wanted }]);
  });

  test.each(["", "//\n", "#\n"])("nesting up to the limit is accepted after %j", async (lead) => {
    expect((await loadFiles({ s: lead + nested(MAX_DEPTH) })).diagnostics()).toEqual([]);
    expect((await loadFiles({ s: lead + nested(MAX_DEPTH + 1) })).diagnostics()).toMatchObject([{ code: "too-deep" }]);
  });

  test("a missing file, a directory and an oversized file", async () => {
    const cwd = folderWith({ "api/openapi.yaml": "a: 1", huge: "" });
    truncateSync(join(cwd, "huge"), MAX_BYTES + 1);
    const missing = await run("api/openapi.yml", { cwd });
    expect(missing.diagnostics()).toMatchObject([
      { code: "file-not-found", line: 0, mend: "Did you mean openapi.yaml?" },
    ]);
    expect(missing.sources.files).toEqual([join(cwd, "api/openapi.yml")]);
    expect((await run("api", { cwd })).diagnostics()[0]?.message).toContain("directory");
    expect((await run("huge", { cwd })).diagnostics()).toMatchObject([{ code: "too-large" }]);
  });
});

describe("places", () => {
  const json =
    '{ // "b": {\n "s": "\\\\\\"}{[",\n "a\\/b": [1, {"x": []},\n   {"x": 2}], /* , */\n "b": {"c": null,}\n}';
  const yaml = 'base: &base\n  x: 1\n  y: 1\n"a/b":\n  - 1\n  - y: 2\n    <<: [*base]\n200:\nz: *base';

  test.each([
    [json, "#/a~1b", "3:2"],
    [json, "#/a~1b/2/x", "4:5"],
    [json, "#/b/c", "5:8"],
    [json, "#/b/gone/further", "5:2"],
    [yaml, "#/a~1b", "4:1"],
    [yaml, "#/a~1b/1/y", "6:5"],
    [yaml, "#/a~1b/1/x", "2:3"],
    [yaml, "#/200/gone", "8:1"],
    [yaml, "#/z/y", "3:3"],
  ])("case %#", async (text, place, wanted) => {
    const { line, column } = (await loadFiles({ s: text })).sources.locate(place);
    expect(`${line}:${column}`).toBe(wanted);
  });
});
