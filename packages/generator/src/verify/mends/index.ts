// Mends, judges the samples again, and repeats: one mend can bring to light what lay behind it.
import { Findings } from "../../diagnostics/findings.js";
import { append } from "../../model/walk.js";
import type { SpecOptions } from "../../options/index.js";
import { departuresOf, whyUnmendable } from "../departures/describe.js";
import type { Secrets } from "../departures/secrets.js";
import { type Entry, Tally } from "../departures/tally.js";
import type { Exchange } from "../exchange.js";
import { Judge } from "../judge/judge.js";
import { readSpec, type Spec } from "../judge/spec.js";
import type { Mending } from "../judge/verifier.js";
import type { Action } from "./action.js";
import { SchemaInference } from "./infer-schema.js";
import { stepsFor } from "./plan.js";
import { ActionWriter, CannotMendError } from "./writer.js";

const MAX_ROUNDS = 100;

const STUCK = "No change to this schema made the client accept it. Write an action by hand.";

/** Faults of these kinds have no unchecked value inside them, so mending them cannot reveal further faults. */
const HIDES_NOTHING: ReadonlySet<string> = new Set(["null", "missing", "enum"]);

interface State {
  readonly spec: Spec;
  readonly tally: Tally;
  /** The samples that show each departure, by its key. */
  readonly shownBy: ReadonlyMap<string, readonly Exchange[]>;
}

interface Mended extends Mending, Pick<State, "spec" | "tally"> {
  /** Whether exchanges other than the samples may show new departures in the mended spec. */
  readonly mayUncover: boolean;
}

async function judgeAll(spec: Spec, samples: readonly Exchange[], ineffective: ReadonlySet<string>): Promise<State> {
  const [judge, tally] = [new Judge(spec), new Tally(ineffective)];
  const shownBy = new Map<string, Exchange[]>();
  for (const sample of samples) {
    for (const { key } of tally.add(sample, await judge.judge(sample)).entries) append(shownBy, key, sample);
  }
  return { spec, tally, shownBy };
}

/** Writes the mends of some departures, and tells which it has mended and which could not be. */
function write(entries: readonly Entry[], { spec, tally }: State, secrets: Secrets) {
  const writer = new ActionWriter(spec.documents);
  const inference = new SchemaInference(spec, writer.version, secrets);
  const steps = stepsFor(entries, { spec, secrets, notes: tally.notes, inference, writer });
  const planned = new Set(steps.map(({ entry }) => entry));
  const failed = entries.filter((entry) => !planned.has(entry));
  const done = new Set<Entry>();
  const waiting = new Set<Entry>();
  // Two slots can share a base, which the second has to see as the first leaves it.
  const moved = new Map<string, Entry>();
  for (const { entry, at, mayMove, write } of steps) {
    const earlier = mayMove && moved.get(at);
    if (earlier && earlier.fault.cause !== "null") waiting.add(entry);
    if (waiting.has(entry)) continue;
    if (mayMove) moved.set(at, entry);
    try {
      write();
      done.add(entry);
    } catch (error) {
      if (!(error instanceof CannotMendError)) throw error;
      failed.push(entry);
    }
  }
  return { writer, failed, done: [...done].filter((entry) => !waiting.has(entry)) };
}

/**
 * The departures that a mend left unchanged. One with other samples or values is not among them, since the mend has
 * just revealed it.
 */
function persisting(mended: readonly Entry[], before: State, after: State): Entry[] {
  const later = new Map(after.tally.entries.map((entry) => [entry.key, entry]));
  return mended.filter(({ key, values }) => {
    const still = new Set(after.shownBy.get(key));
    const hasSameValues = [...values].every((value) => later.get(key)?.values.has(value));
    return hasSameValues && before.shownBy.get(key)?.every((sample) => still.has(sample));
  });
}

export async function mend(
  first: Pick<State, "spec" | "tally">,
  samples: readonly Exchange[],
  secrets: Secrets,
  options: SpecOptions,
): Promise<Mended> {
  const actions: Action[] = [];
  const ineffective = new Set<string>();
  if (first.tally.entries.length === 0) return { ...first, actions, remaining: [], mayUncover: false };
  let state = await judgeAll(first.spec, samples, ineffective);
  let limit = Infinity;
  let mayUncover = false;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { spec, tally } = state;
    const mendable = tally.entries.filter((it) => !ineffective.has(it.key) && !whyUnmendable(it, spec, secrets));
    // While a list is mistaken for a tuple, its items are held against the wrong schemas.
    const lists = mendable.filter(({ fault }) => fault.cause === "no-tuple");
    const open = (lists.length > 0 ? lists : mendable).slice(0, limit);
    if (open.length === 0) break;
    mayUncover ||= open.some(({ fault }) => !HIDES_NOTHING.has(fault.cause));
    const { writer, done, failed } = write(open, state, secrets);
    const mended = failed.length === 0 ? await readSpec(writer.documents, options, new Findings()) : undefined;
    const next = mended && (await judgeAll(mended, samples, ineffective));
    if (next) {
      failed.push(...persisting(done, state, next));
    } else if (failed.length === 0 && open.length > 1) {
      // One of the mends makes the spec invalid, so a binary search finds which.
      limit = Math.ceil(open.length / 2);
      continue;
    } else if (failed.length === 0) {
      failed.push(...open);
      limit = Infinity;
    }
    // A round with a mend that did not help is written again without it, so that a second run adds nothing.
    for (const { key } of failed) ineffective.add(key);
    if (next && failed.length === 0) actions.push(...writer.actions);
    state = next && failed.length === 0 ? next : await judgeAll(spec, samples, ineffective);
  }
  // The samples stand for all exchanges, but only the first tally has counted those.
  const counts = new Map(first.tally.entries.map(({ key, count }) => [key, count]));
  for (const entry of state.tally.entries) entry.count = counts.get(entry.key) ?? entry.count;
  return {
    spec: state.spec,
    tally: state.tally,
    mayUncover,
    actions,
    remaining: departuresOf(state.tally, state.spec, secrets, STUCK),
  };
}
