import { ts } from "ts-morph";
import { shownPath } from "../config/paths.js";
import { type Diagnostic, inReadingOrder } from "../diagnostics/diagnostic.js";
import type { Unread } from "../diff/report/unread.js";
import { allowCommentsIn } from "./allow-comments.js";
import { assertionsIn, typeBefore } from "./assertions.js";
import { Compiler } from "./compiler.js";
import { pathOf } from "./components/scripts.js";
import { ownFiles, writtenText } from "./sources.js";
import { readConfigs } from "./tsconfig.js";
import { type UncheckedBrand, uncheckedBrandsOf } from "./unchecked-brands.js";
import { UnreadFiles } from "./unread.js";

interface Spot {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Cast extends Spot {
  readonly uncheckedBrands: readonly UncheckedBrand[];
}

export interface CastReport {
  /** In reading order. */
  readonly casts: readonly Cast[];
  readonly files: number;
  readonly unread: readonly Unread[];
  readonly warnings: readonly Diagnostic[];
}

const UNRESOLVED = {
  severity: "warning",
  code: "unresolved-type",
  message: "The asserted type cannot be resolved, so it is not checked for brands.",
  mend: "Install the project's dependencies, generate its client and build what it references.",
  pointer: "",
} as const;

/** Finds the assertions that forge a brand. Throws a `BrandwrightError` if the project cannot be opened. */
export function findCasts(tsconfig: string, cwd: string): CastReport {
  // Assertions are keyed by their range, because projects may share a file and nested assertions may start at the same
  // offset.
  const casts = new Map<string, Cast>();
  const warnings = new Map<string, Diagnostic>();
  const files = new Set<string>();
  const unread = new UnreadFiles();
  const configs = readConfigs(tsconfig, cwd);
  for (const config of configs) {
    const program = new Compiler(config).programWith();
    unread.addProgram(program);
    const checker = program.getTypeChecker();
    for (const source of ownFiles(program)) {
      const file = shownPath(cwd, pathOf(source.fileName));
      files.add(file);
      const isAllowed = allowCommentsIn(source);
      for (const { node, operand, type } of assertionsIn(source).filter((assertion) => !isAllowed(assertion))) {
        if (node.getStart() >= writtenText(source).length) continue;
        const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
        const spot = { file, line: line + 1, column: character + 1 };
        const range = `${node.pos} ${node.end} ${file}`;
        const target = checker.getTypeFromTypeNode(type);
        // For a type that it cannot resolve, the compiler uses a special `any` that is not the ordinary `any` object.
        if (target.flags & ts.TypeFlags.Any && target !== checker.getAnyType()) {
          warnings.set(range, { ...UNRESOLVED, ...spot });
        }
        const uncheckedBrands = uncheckedBrandsOf(typeBefore(operand, checker), target, checker);
        if (uncheckedBrands.length > 0) casts.set(range, { ...spot, uncheckedBrands });
      }
    }
  }
  return {
    casts: [...casts.values()].sort(inReadingOrder),
    files: files.size,
    unread: unread.list(tsconfig, configs, cwd),
    warnings: [...warnings.values()].sort(inReadingOrder),
  };
}
