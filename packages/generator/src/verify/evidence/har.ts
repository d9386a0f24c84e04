import { BaseUrlFinder, type BaseUrls, namedBaseUrls } from "./base-urls.js";
import { credentialsIn, printablePath } from "./credentials.js";
import { type Evidence, skipped } from "./evidence.js";
import { harEntries } from "./har-entries.js";
import { bodyOf, type HarEntry, isPreflight, pairsOf, readEntry } from "./har-entry.js";
import type { Recording } from "./recording.js";
import { segmentsOf } from "./router.js";
import type { Spec } from "./spec.js";

/** Reads the file once to find where the API is, unless `baseUrls` says so, and once more for the exchanges. */
export async function* harEvidence(
  recording: Recording,
  spec: Spec,
  baseUrls: readonly string[],
): AsyncGenerator<Evidence> {
  const bases = baseUrls.length > 0 ? namedBaseUrls(baseUrls) : await findBaseUrls(recording, spec);
  for (const { origin = "", prefix } of bases.chosen) {
    yield { kind: "base", source: recording.name, url: printablePath(prefix, [], origin), others: bases.others };
  }
  for await (const [source, number] of harEntries(recording)) {
    const entry = readEntry(source);
    yield entry ? await evidenceOf(entry, number, recording, spec, bases) : skipped("other-host");
  }
}

async function findBaseUrls(recording: Recording, spec: Spec): Promise<BaseUrls> {
  const finder = new BaseUrlFinder(spec);
  for await (const [source] of harEntries(recording)) {
    const entry = readEntry(source);
    if (entry && !isPreflight(entry)) await finder.add(entry, recording.folder);
  }
  return finder.choose(recording.name);
}

async function evidenceOf(
  entry: HarEntry,
  number: number,
  { name, folder }: Recording,
  spec: Spec,
  { chosen }: BaseUrls,
): Promise<Evidence> {
  const { method, url, status, headers, request } = entry;
  const segments = segmentsOf(url.pathname);
  const bases = chosen.filter(
    ({ origin = url.origin, prefix }) => origin === url.origin && prefix.every((it, index) => it === segments[index]),
  );
  if (bases.length === 0) return skipped(entry.isAsset ? "asset" : "other-host");
  if (isPreflight(entry)) return skipped("preflight");
  if (status < 100) return skipped("no-response");
  const [route] = bases.flatMap(({ prefix }) => spec.router.match(method, segments.slice(prefix.length), url) ?? []);
  if (!route && (entry.isAsset || method === "OPTIONS")) return skipped(entry.isAsset ? "asset" : "preflight");
  if ([301, 302, 303, 307, 308].includes(status)) return skipped("redirect");

  const sent = { url, headers: pairsOf(request.headers), cookies: pairsOf(request.cookies), body: request.postData };
  const secrets = credentialsIn(sent, spec.model.schemes, headers["set-cookie"]);
  if (!route) return { kind: "unmatched", method, path: printablePath(segments, secrets) };
  if (!route.operation) return skipped("excluded");
  const { operation } = route;
  if (status === 206 && !operation.responses.some((it) => it.declaredAs === "206")) return skipped("cut-body");
  const found = await bodyOf(entry, folder);
  if (typeof found === "string") return skipped(found);
  // The browser answers a 304 from its cache, so the client sees a 200 with the body that was recorded.
  if (status === 304) delete headers["content-length"];
  const source = `${name}, entry ${number}`;
  return {
    kind: "exchange",
    exchange: { operation, status: status === 304 ? 200 : status, headers, body: found.body, source, secrets },
  };
}
