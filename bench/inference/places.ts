// Lists the strings and numbers that a spec's operations return and take.
import { bodyOf, type Json, listOf, objectOf, propertiesOf, resolve } from "./spec.js";

const METHODS = ["get", "post", "put", "patch", "delete"];
const MAX_DEPTH = 3;

export interface Operation {
  readonly method: string;
  readonly url: string;
  readonly id: unknown;
  readonly links: readonly Json[];
}

export interface Place {
  readonly operation: Operation;
  /** The way to it from the response's body or from the call's arguments. Arrays take no key. */
  readonly keys: readonly string[];
  readonly name: string;
  /** The property or parameter in the spec, which several operations may share. */
  readonly node: unknown;
  /** The names of its object's properties. */
  readonly siblings: readonly string[];
  readonly type: "string" | "number";
  readonly ref: unknown;
  readonly description: unknown;
  readonly examples: readonly unknown[];
}

/** A node and all that it stands for through `$ref`, `allOf` and arrays, the outermost first. */
function layersOf(spec: Json, node: unknown, depth = 0): Json[] {
  if (node === undefined || depth > 4) return [];
  const resolved = resolve(spec, node);
  const inner = [resolved["schema"], resolved["items"], ...listOf(resolved["allOf"])];
  return [objectOf(node), resolved, ...inner.flatMap((part) => layersOf(spec, part, depth + 1))];
}

function placesAt(spec: Json, operation: Operation, node: unknown, keys: string[], siblings: string[] = []): Place[] {
  const layers = layersOf(spec, node);
  const first = (keyword: string): unknown => layers.find((layer) => layer[keyword] !== undefined)?.[keyword];
  const types = layers.flatMap(({ type }) => type);
  const type = types.includes("string") ? "string" : types.some((t) => t === "integer" || t === "number") && "number";
  const name = keys.at(-1);
  if (type) {
    if (name === undefined || first("enum")) return [];
    const named = Object.values(objectOf(first("examples"))).map((one) => objectOf(one)["value"] ?? one);
    const examples = [first("example"), first("x-example"), ...named].flat();
    const ref = layers.findLast((layer) => String(layer["$ref"]).startsWith("#/components/schemas/"))?.["$ref"];
    return [{ operation, keys, name, node, siblings, type, ref, description: first("description"), examples }];
  }
  if (keys.length >= MAX_DEPTH) return [];
  const properties = propertiesOf(spec, first("items") ?? node);
  const names = Object.keys(properties);
  return names.flatMap((key) => placesAt(spec, operation, properties[key], [...keys, key], names));
}

export function placesOf(spec: Json): { outputs: Place[]; inputs: Place[] } {
  const found = Object.entries(objectOf(spec["paths"])).flatMap(([url, value]) => {
    const item = resolve(spec, value);
    return METHODS.filter((method) => item[method]).map((method) => {
      const { operationId, responses, parameters, requestBody } = objectOf(item[method]);
      const success = Object.entries(objectOf(responses)).find(([status]) => status.startsWith("2"))?.[1];
      const links = Object.values(objectOf(resolve(spec, success)["links"])).map((link) => resolve(spec, link));
      const operation = { method, url, id: operationId, links };
      const inParameters = [...listOf(parameters), ...listOf(item["parameters"])]
        .map((parameter) => resolve(spec, parameter))
        .filter((parameter) => parameter["in"] === "path" || parameter["in"] === "query")
        .flatMap((parameter) => placesAt(spec, operation, parameter, [`${parameter["in"]}`, `${parameter["name"]}`]));
      const inBody = placesAt(spec, operation, bodyOf(spec, requestBody), ["body"]);
      return {
        outputs: placesAt(spec, operation, bodyOf(spec, success), []),
        inputs: [...inParameters, ...inBody.filter(({ keys }) => keys.length === 2)],
      };
    });
  });
  return { outputs: found.flatMap(({ outputs }) => outputs), inputs: found.flatMap(({ inputs }) => inputs) };
}
