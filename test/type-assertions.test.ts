// Vitest strips the types from a `*.test.ts` file unchecked, so an assertion about types there could never fail.
import fs from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { repositoryPath } from "./support/index.js";

/** Text inside a string does not count: that is a program which the test gives to a compiler. */
function typeAssertionsIn(text: string): string[] {
  if (!/expectTypeOf|assertType|@ts-expect-error/.test(text)) return [];
  const file = ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest);
  const found = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && ["expectTypeOf", "assertType"].includes(node.text)) found.add(node.text);
    const children = node.getChildren(file);
    const comments = children.length === 0 ? text.slice(node.pos, node.getStart(file)) : "";
    if (comments.includes("@ts-expect-error")) found.add("@ts-expect-error");
    children.forEach(visit);
  };
  visit(file);
  return [...found];
}

test.each([
  ["expectTypeOf(1).toBeString();", ["expectTypeOf"]],
  ["assertType<string>(1);", ["assertType"]],
  ["f(() => {\n  // @ts-expect-error\n  g(1);\n});", ["@ts-expect-error"]],
  ["compile(`${a}\n// @ts-expect-error\nexpectTypeOf(1)`);", []],
])("%j holds the type assertions %j", (text, wanted) => {
  expect(typeAssertionsIn(text)).toEqual(wanted);
});

test("type assertions stand in *.test-d.ts files, where they are checked", () => {
  const files = ["test", "packages/generator/test", "packages/runtime/test"].flatMap((folder) =>
    fs
      .readdirSync(repositoryPath(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".test.ts"))
      .map((name) => `${folder}/${name}`),
  );
  expect(files).not.toEqual([]);
  const misplaced = files.flatMap((file) =>
    typeAssertionsIn(fs.readFileSync(repositoryPath(file), "utf8")).map((name) => `${file}: ${name}`),
  );
  expect(misplaced).toEqual([]);
});
