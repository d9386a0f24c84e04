import { createHash } from "node:crypto";
import { type Declaration, returning } from "../../emit/declarations.js";
import { comment, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
import { serverArguments } from "../../emit/operations.js";
import { CLIENT } from "../../emit/signatures.js";
import type { Model, Operation } from "../../model/model.js";
import { Changes } from "./changes.js";
import { routeOf } from "./functions.js";

/** Prints each `xInvalidates`. Equal tables are shared, and are plain literals, which a bundler drops when unused. */
export class InvalidatesPrinter {
  readonly #changes: Changes;
  readonly #servers: readonly string[];
  readonly #tables = new Map<string, Declaration>();

  constructor(model: Model, queries: readonly Operation[]) {
    this.#changes = new Changes(model, queries);
    const servers = queries.flatMap(({ server }) => (server ? [`$.server(${serverArguments(server)})`] : []));
    this.#servers = [...new Set(servers)];
  }

  /** The declarations that the functions printed so far refer to. */
  get tables(): Declaration[] {
    return [...this.#tables.values()];
  }

  /** A table is named by a hash of its text, so that a change to one renames no other. */
  #table(prefix: string, rows: readonly string[], { type = "", isLazy = false } = {}): string {
    const text = bracketed("[", [...rows].sort(), "");
    const name = `$${prefix}_${createHash("sha256").update(text).digest("hex").slice(0, 10)}`;
    this.#tables.set(name, { kind: "constant", name, local: true, type, value: isLazy ? `() => ${text}` : text });
    return name;
  }

  #takers(kind: string): string {
    const rows = this.#changes.takersOf(kind).map(([query, { group, name }]) => literal([routeOf(query), group, name]));
    return this.#table("ids", rows, { type: "$.IdArguments" });
  }

  print(mutation: Operation): Declaration {
    const { path, bodyId, creates, holders, lookups, ids } = this.#changes.of(mutation);
    const routes = [holders, lookups]
      .filter((queries) => queries.length > 0)
      .map((queries) =>
        this.#table(
          "routes",
          queries.map(routeOf).map((route) => literal(route)),
        ),
      );
    const idRows = ids.map(({ kind, group, name }) => `[${literal(group)}, ${literal(name)}, ${this.#takers(kind)}]`);
    const fields = [
      "api: $title",
      `path: ${literal(path)}`,
      ...(bodyId === undefined ? [] : [`bodyId: ${literal(bodyId)}`]),
      ...(creates ? ["creates: true"] : []),
      ...(routes.length > 0 ? [`routes: [${routes.join(", ")}]`] : []),
      ...(idRows.length > 0 ? [`ids: ${bracketed("[", idRows, "    ")}`] : []),
      ...(this.#servers.length > 0 ? [`servers: ${this.#table("servers", this.#servers, { isLazy: true })}()`] : []),
    ];
    return {
      kind: "function",
      doc: comment(undefined, "", `Matches the queries that \`${mutation.name}\` makes stale.`),
      name: `${mutation.name}Invalidates`,
      parameters: [CLIENT, { name: "args", type: `$.ChangedArgs<$api.${mutation.argsName}>`, optional: true }],
      returns: "$.QueryFilter",
      body: returning(`$.invalidates(client, args, ${bracketed("{", fields, "  ")})`),
    };
  }
}
