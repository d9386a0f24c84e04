import { expect, test } from "vitest";
import { BrandwrightError, toDiagnostics } from "../../src/diagnostics/diagnostic.js";
import { render } from "../../src/diagnostics/render.js";
import { nearest } from "../../src/diagnostics/suggest.js";
import { loadFiles } from "../load/fixtures.js";

test("a diagnostic shows its place, cause, frame and mend", async () => {
  const { findings, diagnostics } = await loadFiles({ "spec.yaml": "a:\r\n  type: int\r\n" });
  findings.error("unknown-type", "#/a/type", "There is no such type.", 'Write "integer".');
  expect(new BrandwrightError(diagnostics()).message.split("\n")).toEqual([
    "spec.yaml:2:3: error unknown-type: There is no such type.",
    "  at #/a/type",
    "  1 | a:",
    "  2 |   type: int",
    "    |   ^",
    '  Write "integer".',
  ]);
  expect(render(diagnostics(), { color: true })).toContain("\u001b[1;31merror");
});

test("warnings of one code are folded, and --strict lists them all as errors", async () => {
  const { findings, sources } = await loadFiles({ s: "a: 1" });
  for (let n = 0; n < 10; n++) findings.warn("slip", "#/a", `Slip ${n}.`);
  const text = (strict: boolean): string => render(toDiagnostics(findings, sources, strict), { color: false });
  expect(text(false).match(/warning slip/g)).toHaveLength(3);
  expect(text(false)).toContain("7 more slip warnings; --strict lists all");
  expect(text(true).match(/error slip/g)).toHaveLength(10);
});

test("text from a spec cannot control the terminal", async () => {
  const { findings, diagnostics } = await loadFiles({ s: '{"a": "\u009b2J\u202e"}' });
  findings.error("slip", "#/a/\u001b[2J", "One\nline\u001b[2J", "\r\u0007");
  expect(render(diagnostics(), { color: false }).replaceAll("\n  ", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("thousands of places on one long line each get a short frame", async () => {
  const keys = Array.from({ length: 20_000 }, (_, n) => `key${n}`);
  const text = JSON.stringify(Object.fromEntries(keys.map((key) => [key, "x".repeat(200)])));
  const { findings, diagnostics } = await loadFiles({ s: text });
  for (const key of keys) findings.warn("slip", `#/${key}`, "A slip.");
  const last = diagnostics().at(-1);
  const [excerpt = "", caret = ""] = last?.frame?.split("\n") ?? [];
  expect(last).toMatchObject({ line: 1, column: text.indexOf('"key19999"') + 1 });
  expect(excerpt.length).toBeLessThan(110);
  expect(excerpt.slice(caret.indexOf("^"))).toMatch(/^"key19999"/);
});

test.each([
  ["Pett", "Pet"],
  ["pet", "Pet"],
  ["Ordre", "Order"],
  ["Bat", "Cat"],
  ["Invoice", undefined],
  ["", undefined],
])("the nearest to %j is %j", (word, wanted) => {
  expect(nearest(word, ["Rat", "Pet", "Order", "Cat"])).toBe(wanted);
});
