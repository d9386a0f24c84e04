// Most properties are scalars, and a large spec has the same ones in many objects. Each is printed once.
import type { Property } from "../model/shape.js";
import type { Doc } from "../normalize/schema.js";

/** Bounds the search under a name such as `id`, which may have a description of its own in every object. */
const MAX_VERSIONS = 24;

interface Version extends Pick<Property, "shape" | "required" | "doc"> {
  readonly indent: string;
  readonly line: string;
}

function sameDoc(a: Doc | undefined, b: Doc | undefined): boolean {
  return a && b ? a.text === b.text && a.deprecated === b.deprecated && a.default === b.default : a === b;
}

/** The lines that one printer has given to properties. */
export class PropertyLines {
  readonly #versions = new Map<string, Version[]>();
  readonly #print: (property: Property, indent: string) => string;

  /** For a scalar, `print` has to give the same line each time, and nothing may depend on its being called again. */
  constructor(print: (property: Property, indent: string) => string) {
    this.#print = print;
  }

  of(property: Property, indent: string): string {
    const { name, shape, required, doc } = property;
    const { kind } = shape.kind === "nullable" ? shape.base : shape;
    if (kind !== "string" && kind !== "number" && kind !== "boolean") return this.#print(property, indent);
    const versions = this.#versions.get(name) ?? [];
    for (let index = versions.length - 1; index >= 0; index--) {
      const it = versions[index] as Version;
      if (it.shape === shape && it.required === required && it.indent === indent && sameDoc(it.doc, doc)) return it.line;
    }
    const line = this.#print(property, indent);
    if (versions.length === 0) this.#versions.set(name, versions);
    if (versions.length === MAX_VERSIONS) versions.shift();
    versions.push({ shape, required, doc, indent, line });
    return line;
  }
}
