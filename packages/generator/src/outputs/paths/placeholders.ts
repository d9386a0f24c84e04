// openapi-typescript is shown no text from the spec, only numbered placeholders. They are filled after it has printed,
// so that
// all text still goes through our encoders, and no name can be taken for a `$ref` or a pointer.

import { comment, identifier, literal } from "../../emit/encoders.js";
import type { Doc } from "../../normalize/schema.js";

/** Prints a type that starts on a line with this indent. */
export type PrintType = (indent: string) => string;

const SLOT = /^ *\/\*\* @description @(\d+) \*\/\n|"\/?@(\d+)"(\]?)/gm;

export class Placeholders {
  readonly #fillers: ((indent: string, isIndex: boolean) => string)[] = [];

  /** The name of a property, which may also be used as an index. */
  name(text: string): string {
    return this.#add((_, isIndex) => (isIndex ? literal(text) : identifier(text)));
  }

  schema(print: PrintType): { const: string } {
    return { const: this.#add(print) };
  }

  description(doc: Doc | undefined): { description?: string } {
    return doc ? { description: this.#add((indent) => comment(doc, indent)) } : {};
  }

  fill(printed: string): string {
    return printed.replace(/^.*\n/gm, (line) => {
      const indent = /^ */.exec(line)?.[0] ?? "";
      const filled = line.replace(SLOT, (_, doc?: string, other?: string, bracket = "") => {
        return `${this.#fillers[Number(doc ?? other)]?.(indent, bracket !== "")}${bracket}`;
      });
      // A long union starts on a line of its own.
      return filled.replaceAll(": \n", ":\n");
    });
  }

  #add(filler: (indent: string, isIndex: boolean) => string): string {
    return `@${this.#fillers.push(filler) - 1}`;
  }
}
