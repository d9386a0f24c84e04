import { type JsonObject, setMember } from "../documents.js";
import { MAX_DEPTH, tooDeep } from "../limits.js";
import { LoadError, type ParseWarning } from "../load-error.js";
import { repairJson } from "./json-repairs.js";

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not a JSON value; text needs double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a property name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: 'expected a closing "}"',
  CloseBracketExpected: 'expected a closing "]"',
  EndOfFileExpected: "there is more text after the end of the document",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line",
  UnexpectedEndOfNumber: "this number is cut short",
  InvalidUnicode: "this string has a \\u without four hexadecimal digits",
  InvalidEscapeCharacter: "this string has an unknown escape; write a backslash as \\\\",
  InvalidCharacter: "this string has a control character; write a tab as \\t",
};

/** Reads JSON with comments and trailing commas. The library's own `parse` would lose a `__proto__` key. */
export async function parseJsonc(source: string, warnings: ParseWarning[] = []): Promise<unknown> {
  const { text, numbers } = repairJson(source, warnings);
  const { printParseErrorCode, visit } = await import("jsonc-parser");
  const top: unknown[] = [];
  const open: (JsonObject | unknown[])[] = [];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else setMember(parent, key, value);
  };
  const begin = (container: JsonObject | unknown[], offset: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH) throw tooDeep(offset);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value, offset) => add(numbers.get(offset) ?? value),
      onError: (code, offset, length) => {
        const cause = CAUSES[printParseErrorCode(code)] ?? "this is not expected here";
        const mend = offset + length >= text.length ? "Check that the file is complete." : undefined;
        throw new LoadError("json-syntax", `The document is not valid JSON: ${cause}.`, mend, offset);
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}
