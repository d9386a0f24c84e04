import { isRemote, keyOf, nameOf } from "../fetch/address.js";
import { type Context, interpret, type Retrieved, retrieve } from "../fetch/retrieve.js";
import { MAX_DOCUMENTS, MAX_OPEN } from "../limits.js";
import { LoadError } from "../load-error.js";
import type { DocumentCache, Resource } from "./document-cache.js";
import { follow } from "./resolve.js";
import { type Reference, Walk } from "./walk.js";

/** Reads every document that the root leads to, so that resolving a reference later never has to wait. */
export async function preload(cache: DocumentCache, context: Context): Promise<void> {
  let pending: Reference[] = [];
  const seen = new Map<Resource, Set<string>>();
  const walk = new Walk(cache, (reference) => {
    const known = seen.get(reference.scope) ?? new Set();
    const id = `${reference.keys} ${reference.text}`;
    if (!known.has(id)) pending.push(reference);
    seen.set(reference.scope, known.add(id));
  });
  walk.from(cache.root, "keywords");

  let count = 0;
  while (pending.length > 0) {
    const waiting: Reference[] = [];
    const unread = new Map<string, URL>();
    // Walking a target adds to the list that this loop is going through.
    for (const reference of pending) {
      const outcome = follow(reference.text, reference.scope, cache);
      if (outcome.kind === "target") walk.from(outcome.target, reference.keys);
      if (outcome.kind !== "unread") continue;
      waiting.push(reference);
      unread.set(outcome.url.href, outcome.url);
    }
    pending = waiting;
    // Local files are read before URLs are fetched, because a file may declare the wanted URL as its `$id`.
    const files = [...unread.values()].filter((url) => !isRemote(url));
    const urls = files.length > 0 ? files : [...unread.values()];
    const results = await mapBounded(urls, async (url) => ({
      url,
      retrieved: ++count > MAX_DOCUMENTS ? tooMany(url, context) : await retrieve(url, "document", context),
    }));
    // Documents are added in the order of their references, so the result does not depend on which download ends first.
    for (const { url, retrieved } of results) {
      const resource = await admit(url, retrieved, cache, context);
      if (resource) walk.from(resource, "keywords");
    }
  }
}

async function admit(
  url: URL,
  retrieved: Retrieved,
  cache: DocumentCache,
  context: Context,
): Promise<Resource | undefined> {
  const known = cache.named(retrieved.url);
  // Two URLs that redirect to one are one document.
  let resource = known?.document.url.href === retrieved.url.href ? cache.wholeOf(known.document) : undefined;
  if (!resource) {
    const document = await interpret(retrieved, keyOf(retrieved.url, cache.root.document.url), context);
    if (document.ok) context.amend?.(document, url);
    if (document.ok) resource = cache.addDocument(document);
    else cache.addFailure(url, document);
  }
  if (resource) cache.alias(url, resource);
  return resource;
}

function tooMany(url: URL, context: Context): Retrieved {
  const message = `The spec refers to more than the limit of ${MAX_DOCUMENTS.toLocaleString("en-US")} documents.`;
  return { url, name: nameOf(url, context.cwd), bytes: new LoadError("too-many-documents", message) };
}

async function mapBounded<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(MAX_OPEN, items.length) }, worker));
  return results;
}
