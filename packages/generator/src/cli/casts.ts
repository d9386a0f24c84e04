import { replaceControlCharacters } from "../diagnostics/frame.js";
import { count } from "../diagnostics/render.js";
import { NOT_READ, unreadLine } from "../diff/report/unread.js";
import { ALLOW } from "../project/allow-comments.js";
import { type Cast, findCasts } from "../project/casts.js";
import type { UncheckedBrand } from "../project/unchecked-brands.js";
import { EXIT, type ExitCode, showDiagnostics } from "./terminal.js";

const SHOWN_BRANDS = 3;

export async function runCasts(project: string, quiet: boolean): Promise<ExitCode> {
  const { casts, files, unread, warnings } = findCasts(project, process.cwd());
  showDiagnostics(warnings);
  const rows = unread.map((it) => `  ${unreadLine(it, replaceControlCharacters)}\n`).join("");
  const gaps = rows && `${NOT_READ}\n${rows}\n`;
  if (casts.length === 0) {
    const where = `${gaps && "what was read of "}${count(files, "file")}`;
    if (!quiet) process.stdout.write(`${gaps}No forged brands in ${where}.\n`);
    return EXIT.done;
  }
  const summary = `${count(casts.length, "cast")}. To keep one, write // ${ALLOW} on its line or above it.`;
  process.stdout.write(`${casts.map(lineOf).join("\n")}\n\n${gaps}${summary}\n`);
  return EXIT.finding;
}

function lineOf({ file, line, column, uncheckedBrands }: Cast): string {
  const shown = uncheckedBrands.slice(0, SHOWN_BRANDS);
  const brands = shown.map(({ brand, path }) => (path === "" ? brand : `${brand} at ${path}`)).join(", ");
  const more = uncheckedBrands.length > shown.length ? ` and ${uncheckedBrands.length - shown.length} more` : "";
  const mends = [...new Set(shown.map(mendOf))].join(" and ");
  return replaceControlCharacters(`${file}:${line}:${column}: forges ${brands}${more}. Use ${mends}.`);
}

function mendOf({ maker, path, model }: UncheckedBrand): string {
  if (model !== undefined) return path.startsWith("[]") ? `.map(${model}.parse)` : `${model}.parse(x)`;
  return path === "[]" ? `.map(${maker})` : `${maker}(x)`;
}
