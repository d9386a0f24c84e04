// Builds the JSON Schema of brandwright.config.json from the table that the config reader checks options against.
import { build } from "esbuild";
import { generatorDir } from "./layout.mjs";

const TABLES = `export { EXPECTATIONS } from "./src/options/index.ts";
export { OUTPUT_FLAGS, SPEC_FLAGS } from "./src/cli/flags.ts";`;

/** An option is described by the help text of its flag. These two have no flag. */
const DESCRIPTIONS = {
  spec: "The OpenAPI document: a path, a URL, or - for standard input",
  cwd: "The folder that relative paths start from. The default is the config's folder",
};

/** The tables need none of the modules that are loaded on demand. */
const skipDynamicImports = {
  name: "skip-dynamic-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

async function importTables() {
  const { outputFiles } = await build({
    stdin: { contents: TABLES, resolveDir: generatorDir },
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [skipDynamicImports],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Draft 7 is the version that editors support best. */
export async function configSchema() {
  const { EXPECTATIONS, OUTPUT_FLAGS, SPEC_FLAGS } = await importTables();
  const flags = { ...OUTPUT_FLAGS, ...SPEC_FLAGS };
  const options = Object.entries(EXPECTATIONS).map(([key, { schema }]) => {
    const flag = flags[key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)];
    const description = DESCRIPTIONS[key] ?? flag?.describe.replace(/; may be repeated|, separated by commas/, "");
    return [key, { description, ...schema }];
  });
  const entry = { $ref: "#/definitions/entry" };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Brandwright config",
    description: "The options for one client, or a list of them.",
    anyOf: [entry, { type: "array", minItems: 1, items: entry }],
    definitions: {
      entry: {
        type: "object",
        required: ["spec", "output"],
        properties: { $schema: { description: "This schema's location, for editors" }, ...Object.fromEntries(options) },
        additionalProperties: false,
      },
    },
  };
}
