// Finds the operation that a request belongs to.
import { percentDecode } from "../../load/fetch/address.js";
import type { Operation } from "../../model/model.js";

export interface Route {
  readonly method: string;
  /** A path template, which may end in a query. */
  readonly template: string;
  /** Absent when `--include` or `--exclude` leaves it out. Its requests must still not fall to another. */
  readonly operation: Operation | undefined;
}

interface Node {
  readonly literals: Map<string, Node>;
  /** By the segment with its parameters written as `{}`. Those with more text of their own come first. */
  readonly templates: { readonly form: string; readonly pattern: RegExp; readonly node: Node }[];
  readonly routes: Route[];
}

const PARAMETER = /\{[^{}]*\}/g;
/** A parameter that takes any number of segments. */
const REST = "{+}";

const emptyNode = (): Node => ({ literals: new Map(), templates: [], routes: [] });

export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean).map(percentDecode);
}

export class Router {
  readonly #root = emptyNode();

  constructor(routes: readonly Route[]) {
    for (const route of routes) {
      const spanning = route.operation?.parameters.filter((it) => it.serialization.spansSegments) ?? [];
      let node = this.#root;
      for (const segment of segmentsOf(pathOf(route))) {
        const spans = spanning.some(({ name }) => segment === `{${name}}`);
        node = childOf(node, spans ? REST : segment.replace(PARAMETER, "{}"));
      }
      node.routes.push(route);
    }
  }

  /** `segments` are those after the base URL. At each one, literal text is tried before a parameter. */
  match(method: string, segments: readonly string[], url: URL): Route | undefined {
    const descend = (node: Node | undefined, index: number): Route | undefined => {
      const segment = segments[index];
      if (!node || segment === undefined) return node && bestOf(node.routes, method, url);
      let found = descend(node.literals.get(segment), index + 1);
      for (const { form, pattern, node: child } of node.templates) {
        if (found || !pattern.test(segment)) continue;
        const last = form === REST ? segments.length : index + 1;
        for (let end = index + 1; end <= last && !found; end++) found = descend(child, end);
      }
      return found;
    };
    return descend(this.#root, 0);
  }
}

function pathOf({ template }: Route): string {
  return template.replace(/[?#].*/, "");
}

function childOf(parent: Node, form: string): Node {
  const known = parent.literals.get(form) ?? parent.templates.find((it) => it.form === form)?.node;
  if (known) return known;
  const node = emptyNode();
  if (form !== REST && !form.includes("{}")) parent.literals.set(form, node);
  else {
    const texts = form.split(PARAMETER).map((text) => text.replace(/[^\w]/g, "\\$&"));
    const weight = (other: string): number => (other === REST ? 0 : other.length);
    parent.templates.push({ form, pattern: new RegExp(`^${texts.join(".+")}$`, "s"), node });
    parent.templates.sort((a, b) => weight(b.form) - weight(a.form));
  }
  return node;
}

/** Routes with one path may differ in a fixed query, or in a slash at the end. */
function bestOf(routes: readonly Route[], method: string, url: URL): Route | undefined {
  let [best, bestScore]: [Route | undefined, number] = [undefined, -1];
  for (const route of routes) {
    if (route.method !== method) continue;
    const query = [...new URLSearchParams(/\?([^#]*)/.exec(route.template)?.[1])];
    const fits = ([name, value]: [string, string]): boolean =>
      value === "" || value.includes("{") ? url.searchParams.has(name) : url.searchParams.get(name) === value;
    const score = query.length * 2 + Number(pathOf(route).endsWith("/") === url.pathname.endsWith("/"));
    if (score > bestScore && query.every(fits)) [best, bestScore] = [route, score];
  }
  return best;
}
