import { describe, expect, it } from "vitest";
import { generate } from "../../packages/generator/dist/index.js";
import { createProject, documentOf } from "../support/index.js";
import { randomGroup } from "./random-schemas.js";
import { valueNear } from "./random-values.js";
import { rolled, shortest } from "./sampling.js";

const ENTRY = `export * as models from "./api/models.js";
export * as mocks from "./api/mocks.js";`;

describe.each([
  ["JSON Schemas", ["closed", "merged"], {}],
  ["schemas with brands, discriminators, Dates and bigints", ["openapi"], { int64: "bigint", dates: true }],
])("the factories of random %s", (_, dialects, options) => {
  it("give valid values wherever a search at random finds one, and are warned of where they throw", async () => {
    const groups = rolled(60, (dice, index) => {
      const schemas = randomGroup(dice, `G${index}`, dice.pick(dialects));
      const tries = Object.entries(schemas).map(([name, schema]) => [
        name,
        dice.list(20, 20, () => valueNear(schema, schemas, dice)),
      ]);
      return { schemas, tries };
    });
    const schemas = Object.assign({}, ...groups.map((group) => group.schemas));
    const project = createProject({ "spec.json": documentOf({ schemas }), "entry.js": ENTRY });
    const { warnings } = await generate({
      spec: "spec.json",
      output: "api",
      cwd: project.dir,
      emit: "mocks",
      ...options,
    });
    const { models, mocks } = await project.load("entry.js");
    const warned = JSON.stringify(warnings.filter(({ code }) => code === "no-mock-value"));

    const failures = [];
    let made = 0;
    for (const [name, values] of groups.flatMap(({ tries }) => tries)) {
      const shown = `${name}: ${JSON.stringify(schemas[name])}`
        .replaceAll("#/components/schemas/", "")
        .replaceAll('"', "");
      try {
        for (let turn = 0; turn < 4; turn++) {
          if (!models[name].is(mocks[`mock${name}`]())) failures.push(`An invalid value for ${shown}`);
        }
        made++;
      } catch (error) {
        const valid = values.find(models[name].is);
        if (valid !== undefined) failures.push(`Nothing like ${JSON.stringify(valid)} for ${shown}`);
        else if (!warned.includes(`mock${name} `)) failures.push(`No warning of "${error.message}" for ${shown}`);
      }
    }
    expect(shortest(failures)).toEqual([]);
    expect(made).toBeGreaterThan(groups.length);
  });
});
