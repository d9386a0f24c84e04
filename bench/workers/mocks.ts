// Generates the mocks of one spec, and tries each factory and each operation with every seed.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { mocksOf } from "../../packages/generator/src/mocks/index.js";
import type { Model } from "../../packages/generator/src/model/model.js";
import { modelOf, withDocuments } from "../../packages/generator/src/pipeline/analyze.js";
import { writeArgumentFactories } from "../mocks/arguments.js";
import { callOperation, declaresSuccess, type Generated } from "../mocks/call.js";
import { type Json, Judge, operationsOf } from "../mocks/judge.js";
import { type Faults, firstFault, serve } from "../mocks/worker.js";
import { esbuild } from "../support/peers.js";

export interface MocksJob {
  readonly name: string;
  readonly file: string;
  /** The repository, with the generator built. */
  readonly root: string;
  readonly ajv: boolean;
}

export interface MocksResult {
  readonly factories: Faults;
  readonly operations: Faults;
  readonly withoutSuccess: number;
  /** What Ajv says of the factories' values, and of the success bodies. */
  readonly values: Faults;
  readonly bodies: Faults;
}

const ENTRY = `export * as api from "./api/index.js";
export * as mocks from "./api/mocks.js";
export * as args from "./args/mocks.js";`;

async function load({ file, root }: MocksJob, dir: string): Promise<[Model, Generated]> {
  const { generate } = await import(pathToFileURL(path.join(root, "packages/generator/dist/index.js")).href);
  await generate({ cwd: dir, spec: file, output: "api", emit: "mocks", runtime: "package" });
  const [[model, plan]] = await withDocuments(file, {}, {}, async (documents, findings) => {
    const built = await modelOf(documents, {}, findings);
    return built && ([built.model, mocksOf(built.model, built.spec)] as const);
  });
  await writeArgumentFactories(model, path.join(dir, "args"));
  const outfile = path.join(dir, "bundle.mjs");
  const alias = { "@brandwright/runtime": path.join(root, "packages/runtime/src") };
  await esbuild().build({ stdin: { contents: ENTRY, resolveDir: dir }, outfile, bundle: true, format: "esm", alias });
  return [model, { ...(await import(pathToFileURL(outfile).href)), plan }];
}

serve(async (job: MocksJob, dir): Promise<MocksResult> => {
  const [model, generated] = await load(job, dir);
  const { api, mocks } = generated;
  const document: Json = job.ajv ? JSON.parse(fs.readFileSync(job.file, "utf8")) : {};
  const judge = new Judge(document);
  const [factories, operations, values, bodies]: [Faults, Faults, Faults, Faults] = [{}, {}, {}, {}];

  for (const { name, at, inputOf } of model.types) {
    const make = (seed: number): unknown => {
      mocks.seedMocks(seed);
      return (mocks[`mock${name}`] ?? mocks[`mock${name}_`])();
    };
    factories[name] = await firstFault((seed) => {
      const value = make(seed);
      return api[name].is(value) ? undefined : `invalid: ${api[name].parse(value).error?.[0]?.message}`;
    });
    // The judge reads schemas as responses, and only a component is sure to be all of its type.
    const pointer = /#\/components\/schemas\/[^/]+$/.exec(at)?.[0];
    const verdict = job.ajv && pointer && !inputOf && judge.schema({ $ref: pointer });
    if (verdict) values[name] = await firstFault((seed) => verdict(asJson(make(seed))));
  }

  const verdicts = new Map(operationsOf(document).map(([route, operation]) => [route, judge.success(operation)]));
  for (const [route, verdict] of verdicts) if (verdict) bodies[route] = "not called";
  for (const [index, operation] of model.operations.entries()) {
    if (!declaresSuccess(operation)) continue;
    const route = `${operation.method} ${operation.path}`;
    const texts = new Map<number, string>();
    const fault = await firstFault((seed) =>
      callOperation(generated, operation, index, seed, (text) => texts.set(seed, text)),
    );
    operations[route] = fault;
    const verdict = verdicts.get(route);
    if (verdict) bodies[route] = fault ?? (await firstFault((seed) => verdict(JSON.parse(texts.get(seed) ?? ""))));
  }
  const withoutSuccess = model.operations.filter((it) => !declaresSuccess(it)).length;
  return { factories, operations, withoutSuccess, values, bodies };
});

/** A file is a string to JSON Schema. */
const asJson = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, it) => (it instanceof Blob ? "file" : it)));
