// What a generated module is made of. A printer states each part once, and `render.ts` spells it in either language.

export type Language = "ts" | "js";

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly optional?: boolean;
}

interface Named {
  /** A JSDoc comment with its line end. */
  readonly doc?: string;
  readonly name: string;
  /** Whether only its own module uses it. */
  readonly local?: boolean;
}

export interface FunctionDeclaration extends Named {
  readonly kind: "function";
  /** With their angle brackets. */
  readonly typeParameters?: string;
  readonly parameters: readonly Parameter[];
  readonly returns: string;
  /** Indented statements, each with its line end. Any type in them has to come from a `BodySyntax`. */
  readonly body: string;
  /** Whether each parameter gets a line. By default it does when the signature is long. */
  readonly wrap?: boolean;
}

export interface Constant extends Named {
  readonly kind: "constant";
  /** An exported constant needs one, since no compiler is there to infer it. */
  readonly type?: string;
  readonly value: string;
}

/** Statements that leave nothing at run time, such as type aliases, each with its line end. */
export interface Types {
  readonly kind: "types";
  readonly text: string;
}

export interface Reexport {
  readonly kind: "reexport";
  readonly values: readonly string[] | "*";
  readonly types?: readonly string[];
  /** A string literal. */
  readonly from: string;
}

/** The members of a list have no blank line between them. */
export type Declaration = FunctionDeclaration | Constant | Types | Reexport | readonly Declaration[];

export interface Import {
  /** Such as `* as $` or `{ Pet }`. */
  readonly bindings: string;
  /** A string literal. */
  readonly from: string;
  /** `types` are those of the exports, and `values` is what runs. */
  readonly usedBy: "types" | "values" | "both";
  /** Whether TypeScript source says `import type`. By default it does for an import that only types use. */
  readonly typeOnly?: boolean;
}

export interface Module {
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
  /** Whether no declaration file imports it, so that it needs none itself. */
  readonly internal?: boolean;
}

export function types(text: string): Types {
  return { kind: "types", text };
}

/** The body of a function that has only an expression to give. */
export function returning(expression: string): string {
  return `  return ${expression};\n`;
}
