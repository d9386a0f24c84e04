import { expect, it } from "vitest";
import { generate } from "../../packages/generator/dist/index.js";
import { createProject, documentOf } from "../support/index.js";
import { judged, type Seen, withFixes } from "../support/verifier.js";
import { randomGroup, referenceTo } from "./random-schemas.js";
import { anyValue, valueNear } from "./random-values.js";
import { rolled, shortest } from "./sampling.js";

function pathsFor(schemas: object): object {
  const get = (name: string) => ({
    operationId: `get${name}`,
    responses: { 200: { description: "", content: { "application/json": { schema: referenceTo(name) } } } },
  });
  return Object.fromEntries(Object.keys(schemas).map((name) => [`/${name}`, { get: get(name) }]));
}

function groupsOf(count: number, values: number) {
  return rolled(count, (dice, index) => {
    const schemas = randomGroup(dice, `G${index}`, dice.pick(["closed", "merged", "openapi"]));
    const seen = Object.entries(schemas).flatMap(([name, schema]) =>
      dice.list(values, values, () => ({
        path: `/${name}`,
        json: dice.oneIn(8) ? anyValue(dice) : valueNear(schema, schemas, dice),
      })),
    );
    return { schemas, seen, shuffled: dice.shuffled(seen), openapi: dice.pick(["3.0.3", "3.1.0"]) };
  });
}

it.each([{}, { open: true, int64: "bigint" }] as const)("verify and the client agree, with %j", async (options) => {
  const groups = groupsOf(80, 12);
  const schemas = Object.assign({}, ...groups.map((group) => group.schemas));
  const project = createProject({ "spec.json": documentOf({ schemas, paths: pathsFor(schemas) }) });
  await generate({ spec: "spec.json", output: "api", cwd: project.dir, ...options });
  const api = await project.load<Record<string, (given: unknown) => Promise<{ success: boolean }>>>();
  const all = groups.flatMap(({ seen }) => seen);
  const { verifier, verdicts } = await judged(project, all, options);
  const disagreements = [];
  for (const [index, { path, json }] of all.entries()) {
    const client = api["createClient"]?.({ baseUrl: "http://localhost", fetch: async () => Response.json(json) });
    const name = verifier.model.operations.find((it) => it.path === path)?.name ?? "";
    const result = await api[name]?.(client);
    if (result?.success !== (verdicts[index] === "passes")) disagreements.push(`${path} ${JSON.stringify(json)}`);
  }
  expect(disagreements).toEqual([]);
  expect(new Set(verdicts)).toEqual(new Set(["passes", "departs"]));
  expect(verifier.departures().filter(({ kind }) => kind === "body")).toEqual([]);
});

it("mends admit all that was seen and no other type, in any order of evidence, and only once", async () => {
  const project = createProject();
  const kindOf = (value: unknown) => (Array.isArray(value) ? "array" : value === null ? "null" : typeof value);
  const failures: string[] = [];
  let mended = 0;
  for (const { schemas, seen, shuffled, openapi } of groupsOf(120, 4)) {
    project.write({ "spec.json": documentOf({ openapi, schemas, paths: pathsFor(schemas) }) });
    const fail = (problem: string, detail: unknown) =>
      failures.push(`${problem} ${JSON.stringify(detail)} in ${openapi} ${JSON.stringify(schemas)}`);
    const { actions, remaining } = await (await judged(project, seen)).verifier.mend();
    mended += Number(actions.length > 0);
    const reordered = await (await judged(project, shuffled)).verifier.mend();
    if (JSON.stringify(reordered.actions) !== JSON.stringify(actions)) fail("depends on the order", seen);

    const fixed = withFixes(project, actions);
    const after = await judged(project, seen, fixed);
    const refused = seen.filter((_, index) => after.verdicts[index] !== "passes");
    if (refused.length > 0) fail("still refused", [refused[0], remaining[0]?.kind, remaining[0]?.at]);
    if ((await after.verifier.mend()).actions.length > 0) fail("mends again", seen);

    const strangers: Seen[] = Object.keys(schemas).flatMap((name) =>
      ["a", 1, true, null, []]
        .filter((json) => !seen.some((it) => it.path === `/${name}` && kindOf(it.json) === kindOf(json)))
        .map((json) => ({ path: `/${name}`, json })),
    );
    const [before, now] = [await judged(project, strangers), await judged(project, strangers, fixed)];
    for (const [index, stranger] of strangers.entries())
      if (now.verdicts[index] === "passes" && before.verdicts[index] === "departs") fail("admits", stranger);
  }
  expect(shortest(failures)).toEqual([]);
  expect(mended).toBeGreaterThan(60);
});
