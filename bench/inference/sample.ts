// Divides the corpus into the providers that inference was tuned on and the rest, and takes one spec from each.
import fs from "node:fs";
import path from "node:path";
import { flowsOf } from "./flows.js";
import { bodyOf, type Json, objectOf, propertiesOf, resolve } from "./spec.js";
import { type Trial, trialsOf } from "./trials.js";

const MAX_BYTES = 10_000_000;
/** Add a provider here as soon as its spec leads to a rule. Those with a list-then-get pair are all tuned on too. */
const TUNED_ON = new Set(
  `apache.org asana.com atlassian.com box.com digitalocean.com discord.com getoutline.com gitea.io github.com gitlab.com
  linode.com netbox.dev netlify.com sendgrid.com spotify.com squareup.com stripe.com trello.com twitter.com vercel.com
  zoom.us`.split(/\s+/),
);

export interface Subject {
  readonly file: string;
  readonly trials: readonly Trial[];
}

const read = (file: string): Json => JSON.parse(fs.readFileSync(file, "utf8"));

/** Whether a GET lists items with an `id`, and a sibling path selects one. Changing this changes who is held out. */
function hasListThenGet(spec: Json): boolean {
  const paths = objectOf(spec["paths"]);
  return Object.keys(paths).some((itemPath) => {
    const [, listPath] = /^(.*[^}])\/\{(?:(?:[^{}]*[-_])?(?:id|ID)|[^{}]*(?:Id|ID))\}\/?$/.exec(itemPath) ?? [];
    if (!listPath) return false;
    const list = objectOf(resolve(spec, paths[listPath] ?? paths[`${listPath}/`])["get"]);
    const body = bodyOf(spec, objectOf(list["responses"])["200"]);
    const holders = body["items"] ? [body] : Object.values(propertiesOf(spec, body));
    return (
      ["get", "put", "patch", "delete"].some((method) => resolve(spec, paths[itemPath])[method]) &&
      holders.filter((holder) => "id" in propertiesOf(spec, resolve(spec, holder)["items"])).length === 1
    );
  });
}

function filesByProvider(corpus: string): Map<string, string[]> {
  const providers = new Map<string, string[]>();
  for (const name of fs.readdirSync(corpus, { recursive: true, encoding: "utf8" }).sort()) {
    const [provider, file] = [name.replace(/[\\/].*|\.json$/, ""), path.join(corpus, name)];
    if (!name.endsWith(".json") || name.startsWith("_") || fs.statSync(file).size > MAX_BYTES) continue;
    providers.set(provider, [...(providers.get(provider) ?? []), file]);
  }
  return providers;
}

/** The first spec that has a foreign key, or else the first that has any trial. */
function subjectOf(files: readonly string[]): Subject | undefined {
  let fallback: Subject | undefined;
  for (const file of files) {
    const trials = trialsOf(flowsOf(read(file)));
    if (trials.some(({ kind }) => kind === "foreign-key")) return { file, trials };
    if (trials.length > 0) fallback ??= { file, trials };
  }
  return fallback;
}

export function sample(corpus: string, side: "held-out" | "tuned"): { providers: number; subjects: Subject[] } {
  const chosen = [...filesByProvider(corpus)].filter(([provider, files]) => {
    const isTuned = TUNED_ON.has(provider) || files.some((file) => hasListThenGet(read(file)));
    return isTuned === (side === "tuned");
  });
  return { providers: chosen.length, subjects: chosen.flatMap(([, files]) => subjectOf(files) ?? []) };
}
