// PowerDNS requires `changetype` in each record set of its Swagger 2.0 spec, and never sends it.
import { beforeAll, expect, test } from "vitest";
import type { Project } from "../support/index.js";
import { flowProject, outcomes, runFlow, spoilingIds, verifyAndFix } from "./support/flow.js";
import { startPowerDns } from "./support/powerdns.js";
import { recordHar } from "./support/record-har.js";

const API_KEY = "pdns-4f9c1e7a52b8d630";
const HIDDEN = [API_KEY, "192.0.2.7"];
const auth = { APIKeyHeader: API_KEY };
const REFUSED = "invalid-response";

let origin: string;
let spec: string;
let options: object;

beforeAll(async () => {
  origin = await startPowerDns(API_KEY);
  spec = await (await fetch(`${origin}/api/docs`, { headers: { "X-API-Key": API_KEY } })).text();
  options = { baseUrl: `${origin}/api/v1`, auth };
});

async function failingProject(): Promise<Project> {
  const project = flowProject("zones.ts", "swagger.yaml", spec);
  await project.generate({ spec: "swagger.yaml", flags: ["--infer-brands"] });
  expect(outcomes(await runFlow(project, options))).toEqual({
    create: REFUSED,
    list: "ok",
    update: "ok",
    get: REFUSED,
  });
  return project;
}

async function expectMended(project: Project): Promise<void> {
  await project.generate({ spec: "swagger.yaml", flags: ["--infer-brands", "--overlay", "fixes.yaml"] });
  const steps = await runFlow(project, options);
  expect(outcomes(steps)).toEqual({ create: "ok", list: "ok", update: "ok", get: "ok" });
  const added = expect.objectContaining({ type: "A", records: [{ content: "192.0.2.7", disabled: false }] });
  expect(steps["get"]).toMatchObject({ data: { rrsets: expect.arrayContaining([added]) } });

  for (const id of [7, null]) {
    const spoiled = await runFlow(project, { ...options, fetch: spoilingIds(id) });
    expect(outcomes(spoiled)).toEqual({ create: REFUSED, list: REFUSED, update: "ok", get: REFUSED });
  }
  project.write({ "mix-up.ts": project.read("flow.ts").replace("ZoneId(name)", "ServerId(ZoneId(name))") });
  const errors = await project.compile({ include: ["flow.ts", "mix-up.ts"] });
  expect(errors).toEqual(Array(2).fill(expect.stringMatching(/^mix-up\.ts.*ServerId.*ZoneId/s)));
}

test("a HAR that Chromium recorded behind a dev proxy mends the spec", async () => {
  const project = await failingProject();
  const script = `import { flow } from "./flow.ts";
    await flow(${JSON.stringify({ baseUrl: "/backend/api/v1", auth })}, "browser");`;
  await recordHar(project, "traffic.har", origin, script);
  expect(project.read("traffic.har")).toContain(API_KEY);

  const report = await verifyAndFix(project, ["swagger.yaml", "traffic.har"], HIDDEN);
  expect(report).toMatch(/RRSet[\s\S]*changetype/);
  expect(report).toMatch(/swagger\.yaml:\d+/);
  await expectMended(project);
});

test("--live follows IDs from the servers to a zone, and mends the spec", async () => {
  const project = await failingProject();
  const live = ["--live", `${origin}/api/v1`, "--header", `X-API-Key: ${API_KEY}`, "--infer-brands"];
  const report = await verifyAndFix(project, ["swagger.yaml", ...live], HIDDEN);
  // The spec has an operation that the server lacks, and writes "any of" as a tuple in the statistics.
  expect(report).toMatch(/GET \/error 404.*saw text\/plain/);
  expect(report).toContain("its items in any order");
  expect(project.read("fixes.yaml")).not.toMatch(/target: .*definitions\.(?:Error|StatisticItem|MapStatisticItem)\b/);
  expect(report).toContain("changetype");
  await expectMended(project);
});
