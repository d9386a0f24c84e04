// Draws the operations to label. It reads the raw specs, and shares no code with the rules that it measures.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { bodyOf, type Json, listOf, objectOf, propertiesOf, resolve } from "../inference/spec.js";

export interface Drawn {
  readonly file: string;
  readonly route: string;
  /** What a person needs to label it. */
  readonly summary: string;
}

const MAX_BYTES = 2e6;
/** Much wider than the rules, so that the sample holds what they miss and what they should refuse. */
const HINT = /pag(?:e|in)|cursor|offset|skip|marker|continu|next|after|^start|limit|^link$/i;

const hashOf = (text: string): Buffer => createHash("sha256").update(text).digest();
const byHash = (a: string, b: string): number => hashOf(a).compare(hashOf(b));
const brief = (text: unknown): string => (text ? ` "${String(text).replace(/\s+/g, " ").slice(0, 130)}"` : "");

function outline(spec: Json, schema: unknown, depth: number): string {
  const { type } = resolve(spec, schema);
  const properties = Object.entries(propertiesOf(spec, schema));
  if (properties.length === 0 || depth === 0) return String(type ?? "?");
  const members = properties.map(([name, it]) => {
    const note = /next|cursor|token/i.test(name) ? brief(resolve(spec, it)["description"]) : "";
    return `${name}:${outline(spec, it, depth - 1)}${note}`;
  });
  return `{${members.join(" ").slice(0, 500)}}`;
}

function summaryOf(spec: Json, item: Json, operation: Json): string | undefined {
  const parameters = [...listOf(item["parameters"]), ...listOf(operation["parameters"])].map((it) => resolve(spec, it));
  const fields = Object.entries(propertiesOf(spec, bodyOf(spec, operation["requestBody"])));
  const inputs = [...parameters, ...fields.map(([name, schema]): Json => ({ name, schema, in: "body" }))];
  const response = resolve(spec, objectOf(operation["responses"])["200"]);
  const body = bodyOf(spec, response);
  const headers = Object.keys(objectOf(response["headers"])).filter((name) => HINT.test(name));
  const hinted = inputs.filter((it) => it["in"] !== "path" && HINT.test(String(it["name"])));
  const hasNext = Object.keys(propertiesOf(spec, body)).some((name) => /next|pagin/i.test(name));
  if (Object.keys(body).length === 0 || (hinted.length + headers.length === 0 && !hasNext)) return undefined;
  const lines = hinted.map((it) => {
    const { type, default: usual, minimum, description } = resolve(spec, it["schema"]);
    return `${it["in"]}.${it["name"]} ${JSON.stringify({ type, usual, minimum })}${brief(it["description"] ?? description)}`;
  });
  return [...lines, `gives ${outline(spec, body, 2)} ${headers.join(" ")}`].join("\n  ");
}

/** One operation of each provider. The rules were written with only the providers whose hash is even in view. */
export function* draw(directory: string, half: "tuning" | "held-out"): Generator<Drawn> {
  for (const entry of fs.readdirSync(directory).sort(byHash)) {
    const provider = entry.replace(/\.json$/, "");
    const isTuning = hashOf(provider).readUInt8() % 2 === 0 || ["github.com", "stripe.com"].includes(provider);
    if (entry.startsWith("_") || isTuning !== (half === "tuning")) continue;
    const inner = entry === provider ? fs.readdirSync(path.join(directory, entry)) : [];
    const file = entry === provider ? `${entry}/${inner.filter((it) => it.endsWith(".json")).sort(byHash)[0]}` : entry;
    const size = fs.statSync(path.join(directory, file), { throwIfNoEntry: false })?.size;
    if (size === undefined || size > MAX_BYTES) continue;
    const spec: Json = JSON.parse(fs.readFileSync(path.join(directory, file), "utf8"));
    const candidates = Object.entries(objectOf(spec["paths"])).flatMap(([url, item]) =>
      ["get", "post"].flatMap((method) => {
        const summary = summaryOf(spec, objectOf(item), objectOf(objectOf(item)[method]));
        return summary ? { file, route: `${method.toUpperCase()} ${url}`, summary } : [];
      }),
    );
    yield* candidates.sort((a, b) => byHash(a.route, b.route)).slice(0, 1);
  }
}
