import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const MAX_BYTES = 1e6;

/** One spec under 1 MB for each provider, in the order of the SHA-1 of its name. */
export function sample(corpus: string): string[] {
  const providers = new Set<string | undefined>();
  const isFirst = (provider: string | undefined): boolean => !providers.has(provider) && !!providers.add(provider);
  return fs
    .readdirSync(corpus, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => name.endsWith(".json") && !name.startsWith("_"))
    .map((name) => ({ name, hash: createHash("sha1").update(name).digest("hex") }))
    .sort((a, b) => (a.hash < b.hash ? -1 : 1))
    .map(({ name }) => name)
    .filter((name) => fs.statSync(path.join(corpus, name)).size <= MAX_BYTES && isFirst(name.split("/")[0]));
}
