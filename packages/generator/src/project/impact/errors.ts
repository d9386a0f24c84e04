import { ts } from "ts-morph";
import { generatedPathOf, writtenText } from "../sources.js";

/** An error of the compiler's in a file of the user's. */
export interface CompileError {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly code: number;
  readonly message: string;
  /** The innermost node that holds the marked text. */
  readonly node: ts.Node;
}

/** The user's files are the same objects in every program of a `Compiler`, so these errors' nodes are valid in all. */
export function errorsOf(program: ts.Program): CompileError[] {
  return program
    .getSourceFiles()
    .filter((file) => !file.fileName.includes("/node_modules/") && generatedPathOf(file) === undefined)
    .flatMap((file) =>
      errorsIn(program, file).map(({ start = 0, length = 0, code, messageText }) => ({
        file,
        start,
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        node: nodeAround(file, start, start + length),
      })),
    );
}

/**
 * Errors are matched without their messages, because a message spells out types and so may change while the error
 * stays.
 */
export function absentFrom(program: ts.Program, errors: readonly CompileError[]): CompileError[] {
  const known = new Map<ts.SourceFile, Set<string>>();
  return errors.filter(({ file, start, code }) => {
    const keys = known.get(file) ?? new Set(errorsIn(program, file).map((it) => `${it.start} ${it.code}`));
    known.set(file, keys);
    return !keys.has(`${start} ${code}`);
  });
}

function errorsIn(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const { length } = writtenText(file);
  return program
    .getSemanticDiagnostics(file)
    .filter(({ category, start = 0 }) => category === ts.DiagnosticCategory.Error && start < length);
}

function nodeAround(file: ts.SourceFile, start: number, end: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((it) => (it.pos <= start && end <= it.end ? it : undefined));
    if (!child) return node;
    node = child;
  }
}
