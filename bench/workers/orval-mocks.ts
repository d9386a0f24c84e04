// Generates orval's faker mocks for one spec, with and without `useExamples`, and lets Ajv judge each success body.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { type Json, Judge, operationsOf } from "../mocks/judge.js";
import { type Faults, firstFault, serve } from "../mocks/worker.js";
import { esbuild, peerFile } from "../support/peers.js";

export interface OrvalJob {
  readonly name: string;
  readonly file: string;
  /** The module of faker. */
  readonly faker: string;
}

async function mocksOf(spec: string, dir: string, faker: string, useExamples: boolean): Promise<Json> {
  const { generate } = await import(pathToFileURL(peerFile("orval/dist/index.mjs")).href);
  const generators = [{ type: "faker", useExamples, preferredContentType: "application/json" }];
  const output = { target: path.join(dir, "index.ts"), client: "fetch", mock: { generators } };
  await generate({ input: { target: spec, unsafeDisableValidation: true }, output }, dir, { throwOnError: true });
  const [entry, outfile] = [path.join(dir, "index.faker.ts"), path.join(dir, "mocks.mjs")];
  if (!fs.existsSync(entry)) return {};
  const alias = { "@faker-js/faker": faker };
  await esbuild().build({ entryPoints: [entry], outfile, bundle: true, format: "esm", alias, external: [faker] });
  return import(pathToFileURL(outfile).href);
}

serve(async (job: OrvalJob, dir): Promise<Faults[]> => {
  const document = JSON.parse(fs.readFileSync(job.file, "utf8"));
  const judge = new Judge(document);
  const subjects = operationsOf(document).flatMap(([route, operation], index) => {
    // Numbered operations give mocks whose names are known.
    operation.operationId = `operation${index}`;
    const verdict = judge.success(operation);
    return verdict ? { route, verdict, factory: `getOperation${index}ResponseMock` } : [];
  });
  if (subjects.length === 0) return [{}, {}];
  const spec = path.join(dir, "openapi.json");
  fs.writeFileSync(spec, JSON.stringify(document));
  const { faker } = await import(pathToFileURL(job.faker).href);

  const setups: Faults[] = [];
  for (const useExamples of [false, true]) {
    const mocks = await mocksOf(spec, path.join(dir, `${useExamples}`), job.faker, useExamples);
    const faults: Faults = {};
    for (const { route, verdict, factory } of subjects) {
      faults[route] = await firstFault((seed) => {
        faker.seed(seed);
        return mocks[factory] ? verdict(JSON.parse(JSON.stringify(mocks[factory]()) ?? "null")) : "no mock";
      });
    }
    setups.push(faults);
  }
  return setups;
});
