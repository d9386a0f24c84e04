import type { ts } from "ts-morph";
import type { Change, Touched } from "../../diff/change.js";
import { anchorsOf } from "./anchors.js";
import type { Declarations } from "./declarations.js";
import type { CompileError } from "./errors.js";
import { type Mentions, mentionsIn } from "./mentions.js";

const TOO_FEW_ARGUMENTS = new Set([2554, 2555]);
/** With no word from the compiler, only a declaration this near to the error is suspect. */
const NEAR = 4;

/** How a declaration is reached from an error. */
interface Route {
  readonly cost: number;
  /** The code names it or has a value of it, rather than a value that holds it. */
  readonly isDirect: boolean;
}

interface Suspect {
  readonly change: Change;
  /** The compiler's message names what changed. */
  readonly isNamed: boolean;
  readonly cost: number;
}

/**
 * The change behind an error. It has to touch something that the code reaches in the old program; the message then
 * decides. A change that the message does not name counts only if it is near, and has no rival.
 */
export function causeOf(
  error: CompileError,
  changes: readonly Change[],
  checker: ts.TypeChecker,
  client: Declarations,
): Change | undefined {
  const routes = new Map<string, Route>();
  for (const [anchor, distance] of anchorsOf(error.node, checker, client)) {
    for (const [address, depth] of client.reachOf(anchor)) {
      const known = routes.get(address);
      const cost = Math.min(distance + depth, known?.cost ?? Number.POSITIVE_INFINITY);
      routes.set(address, { cost, isDirect: known?.isDirect || (depth === 0 && distance <= NEAR) });
    }
  }
  const mentions = mentionsIn(error);

  function suspect(change: Change, touched: Touched): Suspect[] {
    const { name, path } = touched;
    // What is new has no declaration yet, so the nearest one that would hold it stands in.
    const steps = Array.from({ length: path.length + 1 }, (_, length) => client.address(name, path.slice(0, length)));
    const length = steps.findLastIndex((address) => routes.has(address));
    const route = routes.get(steps[length] ?? "");
    if (!route) return [];
    const breaksSource = change.breaks.includes("source");
    const isNamed = TOO_FEW_ARGUMENTS.has(error.code)
      ? breaksSource && name.endsWith("Args") && change.code.includes("required")
      : names(mentions, touched, length);
    if (!isNamed && !(breaksSource && route.isDirect && length === path.length)) return [];
    return [{ change, isNamed, cost: route.cost + (breaksSource ? 0 : NEAR) }];
  }

  const [first, ...others] = changes
    .flatMap((change) => change.touched.flatMap((touched) => suspect(change, touched)))
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || a.cost - b.cost);
  if (!first || first.isNamed) return first?.change;
  return others.some(({ change, cost }) => change !== first.change && cost === first.cost) ? undefined : first.change;
}

/** `known` is how much of the path the old client has. */
function names(mentions: Mentions, { name, path, values = [] }: Touched, known: number): boolean {
  if (values.length > 0) return values.some(mentions.value) || (path.length === 0 && mentions.missing(name));
  if (path.length === 0) return mentions.name(name) || mentions.missing(name);
  return path.slice(Math.min(known, path.length - 1)).some(mentions.name);
}
