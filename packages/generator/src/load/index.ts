import { pathToFileURL } from "node:url";
import { forgetTexts } from "../collections/memoized.js";
import type { Findings } from "../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject } from "./documents.js";
import { addressOf } from "./fetch/address.js";
import { openRevision, revisionPathOf } from "./fetch/git-revision.js";
import {
  asLoadError,
  type Context,
  type Document,
  type Failure,
  failureOf,
  interpret,
  type Retrieved,
  retrieve,
  retrieveStandardInput,
} from "./fetch/retrieve.js";
import { DEFAULT_TIMEOUT } from "./limits.js";
import { LoadError } from "./load-error.js";
import type { Overlays } from "./overlay/index.js";
import type { UnneededAction } from "./overlay/unneeded-actions.js";
import { DocumentCache, type Target } from "./references/document-cache.js";
import { checkDepthAndReferences } from "./references/find-references.js";
import { preload } from "./references/preload.js";
import { documentsOf } from "./references/resolve.js";
import { Sources } from "./sources.js";

export { looksLikeReference } from "./references/find-references.js";
export { Sources } from "./sources.js";

const NO_URL = "invalid:";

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
  readonly onUnneededActions?: ((actions: readonly UnneededAction[]) => void) | undefined;
}

export interface Loaded {
  /** `undefined` after a fatal error, which is in the findings. */
  readonly documents: Documents | undefined;
  readonly sources: Sources;
}

/** Reads a spec from a path, a URL, `REV:path` in git or standard input (`-`), with the documents it refers to. */
export async function load(spec: string, options: LoadOptions, findings: Findings): Promise<Loaded> {
  forgetTexts();
  const sources = new Sources();
  const { cwd, headers = {}, timeout = DEFAULT_TIMEOUT } = options;
  const inGit = revisionPathOf(spec, cwd);
  const opened = inGit && (await openRevision(inGit, cwd).catch(asLoadError));
  const revision = opened instanceof LoadError ? undefined : opened;
  const address = revision ? pathToFileURL(revision.file) : addressOf(spec, cwd);
  const access = { spec: address ?? new URL(NO_URL), headers, timeout };
  const context: Context = { cwd, sources, findings, access, revision };
  const retrieved =
    opened instanceof LoadError
      ? { url: access.spec, name: spec, bytes: opened }
      : await retrieveNamed(revision?.file ?? spec, context);
  const document = asRoot(await interpret(retrieved, "", context));
  if (!document.ok) findings.add({ ...document.problem, severity: "error", at: document.at });
  const overlays = await readOverlays(options, retrieved.url, { ...context, revision: undefined });
  if (!document.ok) return { documents: undefined, sources };
  overlays?.applyTo(document, context.access.spec);
  const cache = new DocumentCache(document);
  cache.alias(context.access.spec, cache.root);
  const { plain } = overlays ? checkDepthAndReferences(document.value) : document;
  if (!plain) await preload(cache, { ...context, amend: (other, asked) => overlays?.applyTo(other, asked) });
  overlays?.reportUnapplied();
  options.onUnneededActions?.(overlays?.unneeded() ?? []);
  // Loading stops after an overlay fails, because errors from the half-patched spec would hide the overlay's error.
  return {
    documents: overlays && findings.failed ? undefined : documentsOf(document.value, access.spec, cache, sources),
    sources,
  };
}

/**
 * Overlays are fetched with the spec's settings, so the spec's headers are sent only to an overlay on the same origin.
 */
async function readOverlays(options: LoadOptions, root: URL, context: Context): Promise<Overlays | undefined> {
  const { overlays: files = [], onUnneededActions } = options;
  if (files.length === 0) return undefined;
  const { Overlays } = await import("./overlay/index.js");
  const read: Target[] = [];
  for (const file of files) {
    const retrieved = await retrieveNamed(file, context);
    // The overlay's key is marked so that it cannot collide with the key of a document that the spec refers to.
    const overlay = await interpret(retrieved, `+${retrieved.name.replaceAll("#", "%23")}`, context);
    if (overlay.ok) read.push({ value: overlay.value, at: `${overlay.key}#` });
    else context.findings.add({ ...overlay.problem, severity: "error", at: overlay.at });
  }
  return new Overlays(read, root, context.sources, context.findings, onUnneededActions !== undefined);
}

async function retrieveNamed(name: string, context: Context): Promise<Retrieved> {
  const url = addressOf(name, context.cwd);
  if (url) return name === "-" ? retrieveStandardInput(url) : retrieve(url, "user", context);
  const bytes = new LoadError("fetch-failed", "This is not a valid URL.", "Check its host and port.");
  return { url: new URL(NO_URL), name: name.replace(/\/\/.*@/, "//").replace(/\?.*/, ""), bytes };
}

function asRoot(document: Document | Failure): (Document & { readonly value: JsonObject }) | Failure {
  if (!document.ok) return document;
  const { value, key, name } = document;
  if (isObject(value)) return { ...document, value };
  const message = `The document is ${Array.isArray(value) ? "a list" : "plain text"}, not an OpenAPI object.`;
  return failureOf(new LoadError("not-an-object", message, 'A spec has "openapi" or "swagger" at its top.'), key, name);
}
