import { describe, expect, test } from "vitest";
import { loadFiles } from "./fixtures.js";

async function read(content: string | Buffer) {
  const { documents, diagnostics, sources } = await loadFiles({ spec: content });
  return { root: documents?.root, said: diagnostics().map(({ code }) => code), diagnostics: diagnostics(), sources };
}

describe("a Markdown fence", () => {
  test.each([
    ["around YAML", "```yaml\na: 1\nb: |\n  ```\n  x\n  ```\n```\n", { a: 1, b: "```\nx\n```\n" }],
    ["around JSON, with CRLF", '```json\r\n{"a": 1}\r\n```\r\n', { a: 1 }],
    ["between sentences", "Here is the spec:\n\n~~~\na: 1\n~~~\nEnjoy.", { a: 1 }],
    ["that is never closed", "```\na: 1\n", { a: 1 }],
  ])("%s is read with a warning", async (_, text, root) => {
    expect(await read(text)).toMatchObject({ root, said: ["markdown-fence"] });
  });

  test("leaves places where the file has them", async () => {
    const { sources } = await read("```yaml\na:\n  b: 1\n```\n");
    expect(sources.locate("#/a/b")).toMatchObject({ line: 3, column: 3 });
  });

  test("in a broken spec's description is not taken for the spec", async () => {
    expect((await read("openapi: 3.1.0\nb: |\n  x\n```\na: 1\n```\n")).said).toEqual(["yaml-syntax"]);
  });
});

describe("a no-break space", () => {
  test.each([
    ["after a key", "a:\xa01\nb: 2\n", { a: 1, b: 2 }],
    ["after an only key, which YAML reads as text", "a:\n  b:\xa0c\n", { a: { b: "c" } }],
    ["before a colon and after a dash", "a\xa0:\n  -\xa01\n", { a: [1] }],
    ["as indentation", "a:\n\xa0\xa0b: |\n\xa0\xa0\xa0\xa0x\n", { a: { b: "x\n" } }],
    ["beside one in a value", "a:\xa0x\xa0y\nb: |\n  Note:\xa0z\n", { a: "x\xa0y", b: "Note:\xa0z\n" }],
    ["in JSON", '{"a":\xa0"x\xa0y"}', { a: "x\xa0y" }],
  ])("%s is a space, with a warning", async (_, text, root) => {
    expect(await read(text)).toMatchObject({ root, said: ["no-break-space"] });
  });

  test("inside text is kept, without a warning", async () => {
    const root = { a: "Note:\xa0x\n", description: "Note:\xa0y" };
    expect(await read("a: |\n  Note:\xa0x\ndescription:\n  Note:\xa0y\n")).toMatchObject({ root, said: [] });
  });
});

describe("Shift JIS", () => {
  const json = (hex: string) => Buffer.concat([Buffer.from('{"a": "'), Buffer.from(hex, "hex"), Buffer.from('"}')]);

  test("with kana is read, though a byte of it is a backslash", async () => {
    expect(await read(json("835c83748367955c"))).toMatchObject({ root: { a: "ソフト表" }, said: ["legacy-encoding"] });
  });

  test("without kana is named as the likely cause", async () => {
    expect((await read(json("955c"))).diagnostics[0]?.message).toContain("Shift JIS");
  });
});

test("Python's Infinity and NaN are read with a warning each", async () => {
  const { root, said } = await read('{"a": [Infinity, -Infinity, NaN], "b": "NaN"}');
  expect(root).toEqual({ a: [Infinity, -Infinity, NaN], b: "NaN" });
  expect(said).toEqual(Array(3).fill("non-finite-number"));
});

test.each([
  ["JSON", '{"x": {"enum": ["a", 1.10, [], 1e3], "const" : /* c */ 1.50}}'],
  ["YAML", "base: &b {const: 1.50, enum: [2]}\nn: &n 1e3\nx:\n  enum: [a, 1.10, [], *n]\n  <<: *b\n"],
])("the spellings of numbers are found in %s", async (_, spec) => {
  const { documents } = await loadFiles({ spec });
  const texts = ["enum/1", "enum/3", "const"].map((at) => documents?.spellingAt(`#/x/${at}`)?.text);
  expect(texts).toEqual(["1.10", "1e3", "1.50"]);
});
