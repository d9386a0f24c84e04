import { ts } from "ts-morph";
import type { Model } from "../../model/model.js";
import { OUTPUT_NAMES } from "../../outputs/table.js";
import type { Swap } from "../compiler.js";

/** The files that declare what a spec can change. */
const DECLARING = new RegExp(`/(?:${["models", "operations", "client", ...OUTPUT_NAMES].join("|")})(?:\\.d)?\\.ts$`);
/** Messages of the compiler's go no deeper into a type than about this. */
const MAX_DEPTH = 8;

/** The old client's declarations, by the names and paths that changes are told in. */
export class Declarations {
  readonly #files = new Set<ts.SourceFile>();
  readonly #types = new Map<string, ts.Node>();
  /** A request shape counts as the shape that it comes from, and a factory of query.ts as its operation. */
  readonly #origins = new Map<string, string>();
  readonly #reaches = new Map<ts.Node, Map<string, number>>();

  constructor(program: ts.Program, swap: Swap, model: Model) {
    for (const path of swap.keys()) {
      const file = DECLARING.test(path) && !/\/runtime\/[^/]+$/.test(path) ? program.getSourceFile(path) : undefined;
      if (!file) continue;
      this.#files.add(file);
      for (const it of file.statements) if (ts.isTypeAliasDeclaration(it)) this.#types.set(it.name.text, it);
    }
    for (const { name } of model.operations) {
      for (const suffix of ["Options", "Mutation", "Key"]) this.#origins.set(name + suffix, name);
    }
    for (const { name } of model.operations) this.#origins.delete(name);
    for (const { name, inputOf } of model.types) if (inputOf) this.#origins.set(name, inputOf);
  }

  holds(node: ts.Node): boolean {
    return !ts.isSourceFile(node) && this.#files.has(node.getSourceFile());
  }

  address(name: string, path: readonly string[]): string {
    return JSON.stringify([this.#origins.get(name) ?? name, ...path]);
  }

  /** Every address inside a declaration, with the number of properties that lead there. */
  reachOf(start: ts.Node): ReadonlyMap<string, number> {
    const known = this.#reaches.get(start);
    if (known) return known;
    const reach = new Map<string, number>();
    const seen = new Set<ts.Node>();
    let level = [start];
    for (let depth = 0; depth <= MAX_DEPTH; depth++) {
      const deeper: ts.Node[] = [];
      const visit = (node: ts.Node): void => {
        if (ts.isPropertySignature(node)) deeper.push(node);
        // A function takes and gives its types. It is none of them.
        else if (ts.isTypeReferenceNode(node)) (depth === 0 && isCall ? deeper : level).push(...this.#named(node));
        if (!ts.isPropertySignature(node) && !ts.isBlock(node)) node.forEachChild(visit);
      };
      const isCall = ts.isFunctionDeclaration(start);
      for (const node of level) {
        if (seen.has(node)) continue;
        seen.add(node);
        const address = this.#addressOf(node);
        if (!reach.has(address)) reach.set(address, depth);
        node.forEachChild(visit);
      }
      level = deeper;
    }
    this.#reaches.set(start, reach);
    return reach;
  }

  #named({ typeName }: ts.TypeReferenceNode): ts.Node[] {
    if (ts.isQualifiedName(typeName) && typeName.left.getText() === "$") return [];
    const declaration = this.#types.get((ts.isQualifiedName(typeName) ? typeName.right : typeName).text);
    return declaration ? [declaration] : [];
  }

  #addressOf(start: ts.Node): string {
    const names: string[] = [];
    for (let node = start; !ts.isSourceFile(node); node = node.parent) {
      const isNamed = ts.isPropertySignature(node) || ts.isVariableDeclaration(node) || ts.isSourceFile(node.parent);
      const name = isNamed ? ts.getNameOfDeclaration(node as ts.Declaration) : undefined;
      if (name && "text" in name) names.unshift(name.text);
    }
    return this.address(names[0] ?? "", names.slice(1));
  }
}
