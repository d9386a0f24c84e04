// A small API and recordings of it, for the tests of `verify`.
import { documentOf } from "./document.js";
import type { Project } from "./project.js";

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (name: string) => ({ type: "array", items: ref(name) });
export const inPath = (name: string, schema: object = { type: "integer" }) => ({
  name,
  in: "path",
  required: true,
  schema,
});

export function get(operationId: string, schema: object, more: object = {}) {
  const responses = { 200: { description: "", content: { "application/json": { schema } } } };
  return { get: { operationId, responses, ...more } };
}

const text = { type: "string" };
export const PET = {
  type: "object",
  required: ["id", "name"],
  properties: { id: { type: "integer" }, name: text, note: text, nick: text },
};

export const PETS = documentOf({
  top: { servers: [{ url: "https://api.example.com/v1" }] },
  schemas: { Pet: PET },
  paths: {
    "/pets": get("listPets", listOf("Pet")),
    "/pets/{id}": get("getPet", ref("Pet"), { parameters: [inPath("id")] }),
    "/pets/count": get("countPets", { type: "integer" }),
  },
});

export function entry(url: string, json: unknown, response: object = {}, request: object = {}) {
  const content = { mimeType: "application/json", text: JSON.stringify(json) };
  return {
    request: { method: "GET", url, headers: [], ...request },
    response: { status: 200, headers: [], content, ...response },
  };
}

export const harOf = (...entries: object[]) => JSON.stringify({ log: { version: "1.2", pages: [], entries } }, null, 1);

/** The JSON report of a run on `spec.json`, with its exit code and the counts of what was skipped. */
export async function verifyJson(project: Project, ...args: string[]) {
  const { code, stdout, stderr, output } = await project.cli(["verify", "spec.json", ...args, "--format", "json"]);
  if (!stdout) throw new Error(stderr);
  const report = JSON.parse(stdout);
  const skipped = Object.fromEntries(
    report.coverage.skipped.map((it: { reason: string; count: number }) => [it.reason, it.count]),
  );
  const subjects = report.departures.map((it: { subject: string }) => it.subject);
  return { ...report, code, output, skipped, subjects };
}
