import { literal, record } from "../emit/encoders.js";
import { ARGUMENT_KEYS, needsArguments } from "../emit/signatures.js";
import type { Model, Operation } from "../model/model.js";
import { SampleValues } from "./sample-value.js";

export interface CallSite {
  /** What the client is imported from. */
  readonly specifier: string;
  readonly isNext: boolean;
  /** A relative server URL works only on a page. */
  readonly isPage: boolean;
  readonly hasTopLevelAwait: boolean;
}

interface Call {
  readonly operation: Operation;
  readonly args: string;
  readonly brands: readonly string[];
}

/** The lines of a module that calls the spec's simplest operation. There are none if no call is short enough. */
export function firstCall(model: Model, site: CallSite): string[] {
  const call = simplestCall(model);
  if (!call) return [];
  const { operation, args, brands } = call;
  const names = ["createClient", operation.name, ...brands];
  const [client, result] = ["client", "result"].map((name) => (names.includes(name) ? `${name}_` : name));
  const body = [
    `const ${result} = await ${operation.name}(${client}${args && `, ${args}`});`,
    `console.log(${result}.success ? ${result}.data : ${result}.error.message);`,
  ];
  return [
    ...(site.isNext ? ['import { unstable_rethrow } from "next/navigation";'] : []),
    `import { ${names.join(", ")} } from ${literal(site.specifier)};`,
    "",
    `const ${client} = createClient(${clientOptions(model, operation, site)});`,
    ...(site.hasTopLevelAwait ? body : ["(async () => {", ...body.map((line) => `  ${line}`), "})();"]),
  ];
}

/** Users will run the sample call unchanged, so a read-only operation is preferred to one that writes. */
function simplestCall(model: Model): Call | undefined {
  const cost = (it: Operation): number =>
    (it.method === "GET" ? 0 : it.method === "DELETE" ? 32 : 16) +
    (it.doc?.deprecated ? 8 : 0) +
    (it.responses.some(({ status, contents }) => status.startsWith("2") && contents[0]?.kind === "json") ? 0 : 4) +
    (needsArguments(it) ? 2 : 0) +
    (it.security[0]?.length ? 1 : 0);
  for (const operation of [...model.operations].sort((a, b) => cost(a) - cost(b))) {
    const samples = new SampleValues(model);
    const args = needsArguments(operation) ? argumentsOf(operation, samples) : "";
    if (args !== undefined) return { operation, args, brands: [...samples.brands] };
  }
  return undefined;
}

function argumentsOf({ parameters, body }: Operation, samples: SampleValues): string | undefined {
  const required = parameters.filter((it) => it.required);
  if (required.some((it) => it.in === "querystring")) return undefined;
  const entries: [string, string | undefined][] = [];
  for (const [location, key] of ARGUMENT_KEYS) {
    const group = required.filter((it) => it.in === location);
    if (group.length > 0) entries.push([key, samples.fields(group)]);
  }
  const content = body?.contents[0];
  if (body?.required) {
    const isData = content?.kind === "json" || content?.kind === "form";
    entries.push(["body", isData ? samples.of(content.shape) : undefined]);
  }
  return entries.every((entry): entry is [string, string] => entry[1] !== undefined) ? record(entries) : undefined;
}

function clientOptions(model: Model, { server = model.server, security }: Operation, site: CallSite): string {
  const options: [string, string][] = [];
  const url = server?.url ?? "";
  if (!/^(?:https?:|\{)/i.test(url) && !(site.isPage && url.length > 1)) {
    const base = url.startsWith("//") ? `https:${url}` : `http://localhost:8000/${url.replace(/^\.?\//, "")}`;
    options.push(["baseUrl", literal(base.replace(/\/$/, ""))]);
  }
  const credentials = (security[0] ?? []).map(({ name, kind }): [string, string] => [
    name,
    kind === "basic" ? '{ username: "USER", password: "PASSWORD" }' : kind === "apiKey" ? '"KEY"' : '"TOKEN"',
  ]);
  if (credentials.length > 0) options.push(["auth", record(credentials)]);
  if (site.isNext) options.push(["rethrow", "unstable_rethrow"]);
  return options.length > 0 ? record(options) : "";
}
