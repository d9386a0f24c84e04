import type { ts } from "ts-morph";
import type { AffectedExport, Change } from "../../diff/change.js";
import type { Declarations } from "./declarations.js";
import type { CompileError } from "./errors.js";
import { type Mentions, mentionsIn } from "./mentions.js";
import { relatedDeclarationsOf } from "./related-declarations.js";

const TOO_FEW_ARGUMENTS = new Set([2554, 2555]);
/**
 * When the compiler's message names no change, only a declaration within this many steps of the error can be its cause.
 */
const NEAR = 4;

/** These changes break code in one way only, and the compiler then says this word. */
const NULLISH: Readonly<Record<string, "null" | "undefined">> = {
  "null-added": "null",
  "property-optional": "undefined",
};

/** How a declaration is reached from an error. */
interface Route {
  readonly cost: number;
  /** The steps to where the code names it or has a value of it, rather than a value that holds it. */
  readonly direct: number;
}

/** What the compiler's message says of a change, the most telling first. */
const CLUE = { named: 0, described: 1, none: 2 } as const;

interface Suspect {
  readonly change: Change;
  readonly clue: (typeof CLUE)[keyof typeof CLUE];
  readonly cost: number;
}

/**
 * Finds the change that caused an error. The candidates are the changes to declarations that the failing code uses, and
 * the compiler's message picks among them. A change that the message does not name is chosen only if it is near and is
 * the only candidate.
 */
export function causeOf(
  error: CompileError,
  changes: readonly Change[],
  checker: ts.TypeChecker,
  client: Declarations,
): Change | undefined {
  const routes = new Map<string, Route>();
  for (const [anchor, distance] of relatedDeclarationsOf(error.node, checker, client)) {
    for (const [address, depth] of client.reachOf(anchor)) {
      const known = routes.get(address);
      const cost = Math.min(distance + depth, known?.cost ?? Infinity);
      routes.set(address, { cost, direct: Math.min(depth === 0 ? distance : Infinity, known?.direct ?? Infinity) });
    }
  }
  const mentions = mentionsIn(error);

  function suspect(change: Change, touched: AffectedExport): Suspect[] {
    const { name, path } = touched;
    // An added property has no declaration in the old client, so the nearest declaration that would contain it is used.
    const steps = Array.from({ length: path.length + 1 }, (_, length) => client.address(name, path.slice(0, length)));
    const length = steps.findLastIndex((address) => routes.has(address));
    const route = routes.get(steps[length] ?? "");
    if (!route) return [];
    const breaksSource = change.breaks.includes("source");
    const cost = route.cost + (breaksSource ? 0 : NEAR);
    const demands = breaksSource && change.code.includes("required");
    const isNamed = TOO_FEW_ARGUMENTS.has(error.code)
      ? demands && name.endsWith("Args")
      : // One required parameter makes its whole group required.
        names(mentions, touched, length) || (demands && mentions.lack && path.some(mentions.name));
    if (isNamed) return [{ change, clue: CLUE.named, cost }];
    if (!breaksSource || length < path.length) return [];
    const word = NULLISH[change.code];
    if (word) return mentions.nullish(word) && route.direct < Infinity ? [{ change, clue: CLUE.described, cost }] : [];
    return route.direct <= NEAR ? [{ change, clue: CLUE.none, cost }] : [];
  }

  const [first, ...others] = changes
    .flatMap((change) => change.touched.flatMap((touched) => suspect(change, touched)))
    .sort((a, b) => a.clue - b.clue || a.cost - b.cost);
  if (!first || first.clue === CLUE.named) return first?.change;
  const hasRival = others.some((it) => it.change !== first.change && it.clue === first.clue && it.cost === first.cost);
  return hasRival ? undefined : first.change;
}

/** `known` is how much of the path the old client has. */
function names(mentions: Mentions, { name, path, values = [] }: AffectedExport, known: number): boolean {
  if (values.length > 0) return values.some(mentions.value) || (path.length === 0 && mentions.missing(name));
  if (path.length === 0) return mentions.name(name) || mentions.missing(name);
  return path.slice(Math.min(known, path.length - 1)).some(mentions.name);
}
