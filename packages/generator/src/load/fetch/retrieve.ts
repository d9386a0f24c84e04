import { fileURLToPath } from "node:url";
import type { Findings, Place, Problem } from "../../diagnostics/findings.js";
import { atOffset } from "../../diagnostics/location.js";
import { LoadError, type ParseWarning } from "../load-error.js";
import { parse } from "../parse/index.js";
import { decode, explainEncodingError } from "../parse/text-encoding.js";
import { checkDepthAndReferences } from "../references/find-references.js";
import type { Source, Sources } from "../sources.js";
import { isRemote, nameOf } from "./address.js";
import { readLocal, readStandardInput } from "./file.js";
import type { Revision } from "./git-revision.js";
import { type Access, download } from "./http.js";

export interface Context {
  readonly cwd: string;
  readonly access: Access;
  readonly sources: Sources;
  readonly findings: Findings;
  /** Where the spec and the files that it refers to come from, in place of the disk. */
  readonly revision?: Revision | undefined;
  /** Changes a referenced document in place, before anything looks into it. `asked` is its URL before redirects. */
  readonly amend?: (document: Document, asked: URL) => void;
}

/** The bytes of a document or why there are none, with the URL that they came from after any redirects. */
export interface Retrieved {
  readonly url: URL;
  readonly name: string;
  readonly bytes: Buffer | LoadError;
}

export interface Document {
  readonly ok: true;
  readonly key: string;
  readonly url: URL;
  readonly name: string;
  readonly value: unknown;
  /** True if the document has no identifiers, anchors or references to other documents, so it need not be walked. */
  readonly plain: boolean;
}

export interface Failure {
  readonly ok: false;
  readonly name: string;
  readonly problem: Problem;
  readonly at: Place;
}

export async function retrieve(url: URL, namedBy: "user" | "document", context: Context): Promise<Retrieved> {
  const file = isRemote(url) ? url.href : fileURLToPath(url);
  const revision = isRemote(url) ? undefined : context.revision;
  if (revision) {
    const name = revision.nameOf(file) ?? nameOf(url, context.cwd);
    return { url, name, bytes: await revision.read(file).catch(asLoadError) };
  }
  context.sources.tried(file);
  try {
    const got = isRemote(url) ? await download(url, context.access) : { url, bytes: await readLocal(file, namedBy) };
    // Messages use the requested URL, because a redirect may have led to a sign-in page.
    return { ...got, name: nameOf(url, context.cwd) };
  } catch (error) {
    return { url, name: nameOf(url, context.cwd), bytes: asLoadError(error) };
  }
}

/** `url` is where its relative references start from. */
export async function retrieveStandardInput(url: URL): Promise<Retrieved> {
  return { url, name: "<stdin>", bytes: await readStandardInput().catch(asLoadError) };
}

/** Decodes and parses a document into the sources. Warnings are reported here; a failure is the caller's to report. */
export async function interpret(
  retrieved: Retrieved,
  wantedKey: string,
  context: Context,
): Promise<Document | Failure> {
  const { url, name, bytes } = retrieved;
  const source: Source = { name };
  const key = context.sources.add(wantedKey, source);
  try {
    if (bytes instanceof LoadError) throw bytes;
    const decoded = decode(bytes);
    const { text, warning } = decoded;
    const warnings: ParseWarning[] = warning ? [warning] : [];
    source.text = () => decode(bytes).text;
    const { value, scan } = await parse(text, warnings).catch((error) =>
      Promise.reject(explainEncodingError(error, decoded)),
    );
    source.scan = scan;
    const { plain } = checkDepthAndReferences(value);
    for (const { code, offset, message, mend } of warnings)
      context.findings.warn(code, atOffset(key, offset), message, mend);
    return { ok: true, key, url, name, value, plain };
  } catch (error) {
    return failureOf(error, key, name);
  }
}

export function failureOf(error: unknown, key: string, name: string): Failure {
  const { problem, where } = asLoadError(error);
  return { ok: false, name, problem, at: typeof where === "number" ? atOffset(key, where) : `${key}${where}` };
}

export function asLoadError(error: unknown): LoadError {
  if (error instanceof LoadError) return error;
  throw error;
}
