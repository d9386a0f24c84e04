// The arguments of each operation become a model of their own, so that the recipes of the factories can fill them.
import fs from "node:fs";
import path from "node:path";
import { bytesOf } from "../../packages/generator/src/emit/content.js";
import { ARGUMENT_KEYS } from "../../packages/generator/src/emit/signatures.js";
import type { Model, Operation } from "../../packages/generator/src/model/model.js";
import { ANY_OBJECT, type Property, type Shape } from "../../packages/generator/src/model/shape.js";
import { emitWithOutputs } from "../../packages/generator/src/outputs/index.js";

const objectOf = (properties: readonly Property[]): Shape => ({ ...ANY_OBJECT, rest: undefined, properties });

/** The required parameters, and the body if the operation takes one. */
function shapeOf({ at, parameters, body }: Operation): Shape {
  const field = (name: string, shape: Shape): Property => ({
    name,
    shape,
    at,
    required: true,
    access: undefined,
    doc: undefined,
  });
  const required = parameters.filter((it) => it.required || it.isShared);
  const groups = ARGUMENT_KEYS.flatMap(([location, group]) => {
    const fields = required.filter((it) => it.in === location).map(({ name, shape }) => field(name, shape));
    return fields.length > 0 ? field(group, objectOf(fields)) : [];
  });
  const content = body?.contents[0];
  return objectOf(content ? [...groups, field("body", content.shape)] : groups);
}

/** Writes a client whose `mockBenchArguments0` and so on make the arguments of the model's operations. */
export async function writeArgumentFactories(model: Model, dir: string): Promise<void> {
  const added = model.operations.map((operation, index) => ({
    name: `BenchArguments${index}`,
    at: operation.at,
    doc: undefined,
    shape: shapeOf(operation),
    companion: { kind: "plain", needsKeywords: true } as const,
  }));
  const widened = { ...model, operations: [], types: [...model.types, ...added] };
  const files = await emitWithOutputs(
    widened,
    undefined,
    { language: "ts", importExtension: "js", runtime: undefined },
    ["mocks"],
  );
  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), bytesOf(content));
  }
}
