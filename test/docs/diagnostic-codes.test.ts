import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repositoryPath } from "../support/index.js";

/** The ways to raise a diagnostic. A bare `code` field does not show its severity. */
const RAISED = /(\.warn\(|\.error\(|new LoadError\(|\bcode:)\s*"([a-z0-9-]+)"/g;
const ROW = /^\| `([a-z0-9-]+)` \| (error|warning|error or warning) \|([^|]*)\|(.*)\|$/gm;

/** The severities that each code is seen to be raised with. */
function codesInSource(): Map<string, Set<string>> {
  const folder = repositoryPath("packages/generator/src");
  const codes = new Map<string, Set<string>>();
  for (const file of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    for (const [, way, code = ""] of fs.readFileSync(path.join(folder, file), "utf8").matchAll(RAISED)) {
      const severities = codes.get(code) ?? new Set();
      if (way !== "code:") severities.add(way === ".warn(" ? "warning" : "error");
      codes.set(code, severities);
    }
  }
  return codes;
}

const raised = codesInSource();
const rows = [...fs.readFileSync(repositoryPath("docs/diagnostics.md"), "utf8").matchAll(ROW)].map(
  ([, code = "", severity = "", , reading = ""]) => ({ code, severity, reading: reading.trim() }),
);

test("docs/diagnostics.md lists every code once, and no other", () => {
  expect(rows.map((row) => row.code).sort()).toEqual([...raised.keys()].sort());
});

test("each code is listed with the severity that it is raised with", () => {
  for (const { code, severity } of rows) {
    const severities = [...(raised.get(code) ?? [])].sort();
    if (severities.length > 0) expect(severity, code).toBe(severities.join(" or "));
  }
});

test("every warning says which reading is taken", () => {
  expect(rows.filter((row) => row.severity.includes("warning") && row.reading === "")).toEqual([]);
});
