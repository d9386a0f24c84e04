// Turns a spec's flows into right and wrong uses of an ID, a few of each kind.
import { createHash } from "node:crypto";
import { type Evidence, type Flow, isAnonymous, titleOf } from "./flows.js";
import type { Place } from "./places.js";

/** So that one large spec cannot decide a figure. */
const TRIALS_OF_A_KIND = 10;

export type Trial = { readonly evidence: Evidence; readonly to: Place } & (
  | { readonly kind: "plain" }
  | { readonly kind: "own-id" | "foreign-key" | "compared" | "wrong-passed" | "wrong-compared"; readonly from: Place }
);

export function describe({ operation, keys }: Place): string {
  return `${operation.method.toUpperCase()} ${operation.url} ${keys.join(".")}`;
}

/** An order that is the same in every run, and unrelated to the spec's. */
function shuffled(flows: readonly Flow[]): Flow[] {
  const hashOf = ({ from, to }: Flow): string =>
    createHash("sha256")
      .update(describe(from) + describe(to))
      .digest("hex");
  const hashed = flows.map((flow) => ({ flow, hash: hashOf(flow) }));
  return hashed.sort((a, b) => (a.hash < b.hash ? -1 : 1)).map(({ flow }) => flow);
}

/** Flows are of one entity if a chain of shared values, argument names or ID names joins them. */
function entitiesOf(flows: readonly Flow[]): (flow: Flow) => unknown {
  const parents = new Map<unknown, unknown>();
  const rootOf = (key: unknown): unknown => (parents.has(key) ? rootOf(parents.get(key)) : key);
  for (const { from, to } of flows) {
    for (const key of [from.node, titleOf(from)]) {
      const [root, other] = [rootOf(titleOf(to)), rootOf(key)];
      if (root !== other) parents.set(other, root);
    }
  }
  return ({ to }) => rootOf(titleOf(to));
}

export function trialsOf(found: readonly Flow[]): Trial[] {
  const flows = shuffled(found);
  const entityOf = entitiesOf(flows);
  const trials: Trial[] = [];
  const hasRoom = (kind: Trial["kind"]): boolean =>
    trials.filter((trial) => trial.kind === kind).length < TRIALS_OF_A_KIND;
  const plainTitles = new Set<string>();
  for (const [index, flow] of flows.entries()) {
    const { from, to, evidence } = flow;
    const kind = flow.isForeignKey ? "foreign-key" : "own-id";
    if (hasRoom(kind)) trials.push({ kind, from, to, evidence });
    if (hasRoom("plain") && !plainTitles.has(titleOf(to))) trials.push({ kind: "plain", to, evidence });
    plainTitles.add(titleOf(to));

    // Only later flows are compared, so that no pair is tried twice.
    const later = hasRoom("compared") ? flows.slice(index + 1) : [];
    const twin = later.find((other) => other.to === to && (other.isForeignKey || flow.isForeignKey));
    if (twin) trials.push({ kind: "compared", from, to: twin.from, evidence });

    const others =
      hasRoom("wrong-passed") && !isAnonymous(to) ? [...flows.slice(index + 1), ...flows.slice(0, index)] : [];
    const stranger = others.find(
      (other) => other.to.type === to.type && !isAnonymous(other.to) && entityOf(other) !== entityOf(flow),
    );
    if (!stranger) continue;
    trials.push({ kind: "wrong-passed", from, to: stranger.to, evidence });
    const isRepeat = trials.some((t) => t.kind === "wrong-compared" && t.from === stranger.from && t.to === from);
    if (!isRepeat) trials.push({ kind: "wrong-compared", from, to: stranger.from, evidence });
  }
  return trials;
}
