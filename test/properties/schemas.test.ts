import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, describe, expect, it } from "vitest";
import { generate } from "../../packages/generator/dist/index.js";
import { createProject, documentOf, type Project } from "../support/index.js";
import { type Dialect, randomGroup, referenceTo, type Schema } from "./random-schemas.js";
import { anyValue, KEYS, valueNear } from "./random-values.js";
import { rolled, shortest } from "./sampling.js";

interface Group {
  readonly schemas: Record<string, Schema>;
  readonly trials: readonly (readonly [name: string, value: unknown])[];
}

interface Client {
  is(name: string, value: unknown): boolean;
  /** Whether the value would pass as a response. */
  receives(name: string, value: unknown): boolean;
}

const ENTRY = `
import * as checks from "./api/checks.js";
import * as models from "./api/models.js";
import { inspect } from "./api/runtime/checks/context.js";
export const is = (name, value) => models[name].is(value);
export const receives = (name, value) => inspect(checks[name], value).length === 0;`;

function groupsOf(count: number, ...dialects: Dialect[]): Group[] {
  return rolled(count, (dice, index) => {
    const schemas = randomGroup(dice, `G${index}`, dice.pick(dialects));
    const trials = Object.entries(schemas).flatMap(([name, schema]) => {
      const values = dice.list(20, 20, () => (dice.oneIn(4) ? anyValue(dice) : valueNear(schema, schemas, dice)));
      return [...new Set(values.map((it) => JSON.stringify(it)))].map((text) => [name, JSON.parse(text)] as const);
    });
    return { schemas, trials };
  });
}

function projectOf(groups: readonly Group[]): Project {
  const schemas = Object.assign({}, ...groups.map((group) => group.schemas));
  return createProject({ "spec.json": documentOf({ schemas }), "entry.js": ENTRY });
}

/** The name and the schemas that it leads to, as one line. */
function shown({ schemas }: Group, name: string): string {
  const names = new Set([name]);
  for (const next of names)
    for (const [found] of JSON.stringify(schemas[next] ?? 0).matchAll(/G\d+[ABC]\b/g)) names.add(found);
  return [...names]
    .map((it) => `${it}: ${JSON.stringify(schemas[it])}`)
    .join(" ")
    .replaceAll("#/components/schemas/", "")
    .replaceAll('"', "");
}

/** A value's own type. Naming the absent keys turns off the compiler's checks for extra and unrelated properties. */
function typeOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(typeOf)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const absent = [...KEYS, '"~empty"'].filter((key) => !(key in value)).map((key) => `${key}?: never`);
  return `{ ${[...Object.entries(value).map(([key, member]) => `${key}: ${typeOf(member)}`), ...absent]} }`;
}

/** Diagnostics in the generated files, each with the schemas that it is about. */
function explained(diagnostics: readonly string[], project: Project, groups: readonly Group[]): string[] {
  return diagnostics.map((diagnostic) => {
    const [, file, line] = /^(.+?)\((\d+),/.exec(diagnostic) ?? [];
    const before = file ? project.read(file).split("\n").slice(0, Number(line)).join("\n") : "";
    const [, name = "", index] = [...before.matchAll(/^export \w+ (G(\d+)[ABC])/gm)].at(-1) ?? [];
    const group = groups[Number(index)];
    return `${diagnostic.slice(0, 200)} ${group ? shown(group, name) : ""}`;
  });
}

/** Nothing where Ajv's own code throws, as it does for some `patternProperties` beside a choice. */
function verdictOf(ajv: Ajv2020, reference: string, value: unknown): boolean | undefined {
  try {
    return ajv.validate(reference, value);
  } catch {
    return undefined;
  }
}

describe("random JSON Schemas", () => {
  const groups = groupsOf(120, "closed", "merged");
  let project: Project;
  let client: Client;
  let overriding: Set<string>;

  beforeAll(async () => {
    project = projectOf(groups);
    const { warnings } = await generate({ spec: "spec.json", output: "api", cwd: project.dir });
    overriding = new Set(JSON.stringify(warnings.filter(({ code }) => code === "conflicting-override")).match(/G\d+/g));
    client = await project.load<Client>("entry.js");
  });

  it("are judged as Ajv judges them", () => {
    const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
    const failures: string[] = [];
    const verdicts = { true: 0, false: 0 };
    for (const [index, group] of groups.entries()) {
      const text = JSON.stringify(group.schemas);
      // Ajv loses count of evaluated members across branches, and takes `contains` to evaluate every item.
      const isBeyondAjv = /"unevaluated/.test(text) && /"(?:contains|if|anyOf|oneOf|dependentSchemas)"/.test(text);
      if (overriding.has(`G${index}`) || isBeyondAjv) continue;
      ajv.addSchema({ components: { schemas: group.schemas } }, `G${index}`);
      for (const [name, value] of group.trials) {
        if (text.includes('"oneOf"') && JSON.stringify(value).includes("null")) continue;
        const verdict = verdictOf(ajv, `G${index}${referenceTo(name)["$ref"]}`, value);
        if (verdict === undefined) continue;
        verdicts[`${verdict}`]++;
        if (client.is(name, value) === verdict) continue;
        failures.push(`Ajv says ${verdict} to ${JSON.stringify(value)} for ${shown(group, name)}`);
        break;
      }
    }
    expect(shortest(failures)).toEqual([]);
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(groups.length);
  });

  it("give types that compile, and that hold every value which passes a check", async () => {
    const accepted = groups.flatMap((group) =>
      group.trials
        .filter(([name, value]) => client.is(name, value) || client.receives(name, value))
        .map(([name, value]) => ({ group, name, value })),
    );
    const lines = accepted.map(({ name, value }, at) => `export const v${at}: api.${name} = of<${typeOf(value)}>();`);
    const head = 'import type * as api from "./api/index.js"; declare function of<T>(): T;';
    project.write({ "values.ts": [head, ...lines].join("\n") });
    const failures = new Map<unknown, string>();
    for (const diagnostic of await project.compile()) {
      const lie = accepted[Number(/^values\.ts\((\d+)/.exec(diagnostic)?.[1]) - 2];
      if (lie) failures.set(lie.group, `${JSON.stringify(lie.value)} is no ${shown(lie.group, lie.name)}`);
      else failures.set(diagnostic, explained([diagnostic], project, groups).join());
    }
    expect(shortest([...failures.values()])).toEqual([]);
  });
});

describe("random schemas with brands, directions, discriminators and bigints", () => {
  it("give a client that compiles, and that receives whatever its models accept", async () => {
    const groups = groupsOf(120, "openapi");
    const project = projectOf(groups);
    await generate({ spec: "spec.json", output: "api", cwd: project.dir, int64: "bigint" });
    const client = await project.load<Client>("entry.js");
    const failures = explained(await project.compile(), project, groups);
    for (const group of groups) {
      const stricter = group.trials.find(([name, value]) => client.is(name, value) && !client.receives(name, value));
      if (stricter) failures.push(`Only is() takes ${JSON.stringify(stricter[1])} for ${shown(group, stricter[0])}`);
    }
    expect(shortest(failures)).toEqual([]);
  });
});
