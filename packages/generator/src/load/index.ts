import type { Findings, Place } from "../diagnostics/findings.js";
import { addressOf } from "./address.js";
import { Catalog } from "./catalog.js";
import { type Documents, isObject, type JsonObject } from "./documents.js";
import { Refusal } from "./flaw.js";
import { DEFAULT_TIMEOUT } from "./limits.js";
import { preload } from "./preload.js";
import {
  type Context,
  type Document,
  type Failure,
  failureOf,
  interpret,
  type Retrieved,
  retrieve,
  retrieveStandardInput,
} from "./reader.js";
import { documentsOf } from "./resolve.js";
import { Sources } from "./sources.js";
import { survey } from "./survey.js";

export { Sources } from "./sources.js";
export { looksLikeReference } from "./survey.js";

export interface ReadOptions {
  readonly cwd: string;
  /** Sent to the origin of the URL that is named, and to no other. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** In milliseconds, for each download. */
  readonly timeout?: number | undefined;
}

export interface LoadOptions extends ReadOptions {
  /** Paths or URLs of OpenAPI Overlays, applied in order before references are followed. */
  readonly overlays?: readonly string[] | undefined;
  /** Changes the root document in place, before its references are followed. */
  readonly transformRoot?: ((root: JsonObject, sources: Sources) => Promise<void> | void) | undefined;
}

export interface Loaded {
  /** `undefined` after a fatal error, which is in the findings. */
  readonly documents: Documents | undefined;
  readonly sources: Sources;
}

/** Reads a spec from a path, a URL or standard input (`-`), with every document that it refers to. */
export async function load(spec: string, options: LoadOptions, findings: Findings): Promise<Loaded> {
  const sources = new Sources();
  const { retrieved, context } = await open(spec, options, sources, findings);
  const document = await prepareRoot(await interpret(retrieved, "", context), options, sources);
  if (!document.ok) {
    findings.add({ ...document.problem, severity: "error", at: document.at });
    return { documents: undefined, sources };
  }
  const catalog = new Catalog(document);
  catalog.alias(context.access.spec, catalog.root);
  if (!document.plain) await preload(catalog, context);
  return { documents: documentsOf(document.value, catalog, sources), sources };
}

/** Reads one further JSON or YAML file or URL, such as an overlay. `at` is the place of its root in `sources`. */
export async function readDocument(
  file: string,
  options: ReadOptions,
  sources: Sources,
  findings: Findings,
): Promise<{ readonly value: unknown; readonly at: Place } | undefined> {
  const { retrieved, context } = await open(file, options, sources, findings);
  // The mark keeps it from taking the key of a document that the spec refers to.
  const document = await interpret(retrieved, `+${retrieved.name.replaceAll("#", "%23")}`, context);
  if (document.ok) return { value: document.value, at: `${document.key}#` };
  findings.add({ ...document.problem, severity: "error", at: document.at });
  return undefined;
}

async function open(
  spec: string,
  { cwd, headers = {}, timeout = DEFAULT_TIMEOUT }: ReadOptions,
  sources: Sources,
  findings: Findings,
): Promise<{ retrieved: Retrieved; context: Context }> {
  const url = addressOf(spec, cwd);
  const context: Context = { cwd, sources, findings, access: { spec: url ?? new URL("invalid:"), headers, timeout } };
  if (url === undefined) {
    const bytes = new Refusal("fetch-failed", "This is not a valid URL.", "Check its host and port.");
    const name = spec.replace(/\/\/.*@/, "//").replace(/\?.*/, "");
    return { context, retrieved: { url: context.access.spec, name, bytes } };
  }
  return { context, retrieved: spec === "-" ? await retrieveStandardInput(url) : await retrieve(url, "user", context) };
}

async function prepareRoot(
  document: Document | Failure,
  { transformRoot }: LoadOptions,
  sources: Sources,
): Promise<(Document & { readonly value: JsonObject }) | Failure> {
  if (!document.ok) return document;
  const { value, key, name } = document;
  if (!isObject(value)) {
    const message = `The document is ${Array.isArray(value) ? "a list" : "plain text"}, not an OpenAPI object.`;
    return failureOf(new Refusal("not-an-object", message, 'A spec has "openapi" or "swagger" at its top.'), key, name);
  }
  if (!transformRoot) return { ...document, value };
  await transformRoot(value, sources);
  try {
    return { ...document, value, plain: survey(value).plain };
  } catch (error) {
    return failureOf(error, key, name);
  }
}
