// What each framework gives a script without a declaration. It is added after the last line of the component.
import { ts } from "ts-morph";
import type { Framework } from "./blocks.js";

export function globalsOf(file: ts.SourceFile, framework: Framework): string[] {
  const declared = declaredIn(file);
  // The packages declare `defineProps`, `$state` and their like.
  if (framework === "vue") return ['import "vue";'];
  if (framework === "svelte") return ['import "svelte";', ...reactiveValues(file, declared), ...stores(file, declared)];
  const inferred = 'import("astro").InferGetStaticPropsType<typeof getStaticPaths>';
  const props = declared.has("Props") ? "Props" : declared.has("getStaticPaths") ? inferred : "any";
  return [`declare const Astro: { props: ${props} } & Omit<import("astro").AstroGlobal, "props">;`];
}

/** The names that the top level of a script declares. */
function declaredIn(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const name = "name" in node ? (node.name as ts.Node | undefined) : undefined;
    if (name && ts.isIdentifier(name)) names.add(name.text);
    else if (name) visit(name);
    if (ts.isImportClause(node) || !name) node.forEachChild(visit);
  };
  for (const statement of file.statements) {
    if ("name" in statement || ts.isVariableStatement(statement) || ts.isImportDeclaration(statement)) visit(statement);
  }
  return names;
}

/** In Svelte, `$: total = a + b` declares `total`. */
function reactiveValues(file: ts.SourceFile, declared: Set<string>): string[] {
  return file.statements.flatMap((it) => {
    if (!ts.isLabeledStatement(it) || it.label.text !== "$" || !ts.isExpressionStatement(it.statement)) return [];
    const { expression } = it.statement;
    const assignment = ts.isParenthesizedExpression(expression) ? expression.expression : expression;
    if (!ts.isBinaryExpression(assignment) || assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return [];
    const { left } = assignment;
    const isName = ts.isIdentifier(left) && !declared.has(left.text) && !left.text.startsWith("$");
    if (isName) declared.add(left.text);
    const isPattern = ts.isObjectLiteralExpression(left) || ts.isArrayLiteralExpression(left);
    return isName || isPattern ? `var ${assignment.getText()};` : [];
  });
}

const RUNES = new Set(["state", "derived", "effect", "props", "bindable", "inspect", "host"]);

/** In Svelte, `$pet` is the value of the store `pet`. */
function stores({ text }: ts.SourceFile, declared: ReadonlySet<string>): string[] {
  const isRune = (name: string): boolean => RUNES.has(name) && new RegExp(`\\$${name}(?:\\.\\w+)?[(<]`).test(text);
  return [...new Set(text.match(/(?<=\$)[\p{L}_][\p{L}\d_]*/gu))]
    .filter((name) => declared.has(name) && !isRune(name))
    .map((name) => `declare let $${name}: Parameters<Parameters<NonNullable<typeof ${name}>["subscribe"]>[0]>[0];`);
}
