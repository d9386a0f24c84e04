import { docWithLabels } from "../model/enum-labels.js";
import {
  type ArrayShape,
  type EnumShape,
  type ObjectShape,
  type Property,
  type Shape,
  type TaggedShape,
  UNKNOWN,
} from "../model/shape.js";
import { append, referencesIn } from "../model/walk.js";
import { comment, identifier, literal, startingWith } from "./encoders.js";
import { EqualObjects } from "./equal-objects.js";
import { after, fitsOnLine } from "./layout.js";

const INHERITED = new Set(
  "__proto__ constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__".split(
    " ",
  ),
);

/** Whether every object seems to have a property of this name. */
export function isInherited(name: string): boolean {
  return INHERITED.has(name);
}

/** An object's type at one indent, and the names in it. */
interface Printed {
  readonly indent: string;
  readonly type: string;
  readonly used: readonly string[];
}

/** Prints shapes as types, for one file. */
export class TypePrinter {
  /** The names that the printed types refer to. */
  readonly used: string[] = [];
  readonly #exported: ReadonlySet<string>;
  readonly #equals: EqualObjects;
  readonly #printed = new Map<ObjectShape, Printed[]>();

  constructor(exported: ReadonlySet<string>, equals = new EqualObjects()) {
    this.#equals = equals;
    this.#exported = exported;
  }

  /** A global type, which a schema of the same name may hide. */
  global(name: string): string {
    return this.#exported.has(name) ? `globalThis.${name}` : name;
  }

  /** `indent` is that of the line on which the type starts. */
  print(shape: Shape, indent: string, ...more: string[]): string {
    if (more.length === 0 && !hasAlternatives(shape)) return this.#single(shape, indent);
    if (more.length === 0 && isSingleOrNull(shape)) return `${this.#single(shape.base, indent)} | null`;
    if (more.length === 1 && more[0] === "undefined" && isSingle(shape))
      return `${this.#single(shape, indent)} | undefined`;
    return this.#unionOf(shape, indent, more);
  }

  #unionOf(shape: Shape, indent: string, more: readonly string[]): string {
    return this.union((inner) => this.alternatives(shape, inner).concat(more), indent, isWide(shape));
  }

  union(alternatives: (indent: string) => readonly string[], indent: string, isWideUnion = false): string {
    const usedBefore = this.used.length;
    const parts = [...new Set(alternatives(isWideUnion ? `${indent}    ` : indent))];
    if (parts.includes("unknown")) {
      // `unknown` absorbs the other members, and importing their names would be an error under `noUnusedLocals`.
      this.used.length = usedBefore;
      return "unknown";
    }
    if (!isWideUnion && (parts.length <= 3 || fitsOnLine(parts, indent) || parts.some((part) => part.includes("\n"))))
      return parts.join(" | ") || "never";
    return parts.map((part) => `\n${indent}  | ${part}`).join("");
  }

  alternatives(shape: Shape, indent: string): string[] {
    switch (shape.kind) {
      case "nullable":
        return [...this.alternatives(shape.base, indent), "null"];
      case "refined":
        return this.alternatives(shape.base, indent);
      case "union":
        return shape.members.flatMap((member) => this.alternatives(member, indent));
      case "enum":
        return enumAlternatives(shape);
      case "tagged":
        return this.#variants(shape, indent);
      default:
        return [this.#single(shape, indent)];
    }
  }

  /** A type that binds tightly enough to stand before `[]` or beside `&`. */
  #operand(shape: Shape, indent: string): string {
    const core = shape.kind === "refined" ? shape.base : shape;
    const type = this.print(core, indent);
    const isLoose =
      core.kind === "intersection" ||
      (hasAlternatives(core) && !(core.kind === "enum" && core.values.length === 1 && !core.open));
    if (!isLoose) return type;
    return type.startsWith("\n") ? `(${type}\n${indent})` : `(${type})`;
  }

  #single(shape: Shape, indent: string): string {
    switch (shape.kind) {
      case "number":
        return shape.type === "bigint" ? "bigint" : "number";
      case "string":
        return shape.isDate ? this.global("Date") : "string";
      case "binary":
        return this.global("Blob");
      case "ref":
        this.used.push(shape.name);
        return shape.name;
      case "array":
        return this.#array(shape, indent);
      case "object":
        // Only an object inside another is likely to come again.
        return indent ? this.#objectOnce(this.#equals.firstOf(shape), indent) : this.#object(shape, indent);
      case "intersection":
        return shape.members.map((member) => this.#operand(member, indent)).join(" & ");
      case "brand": {
        const needsBase = shape.parents.length === 0 || hasAlternatives(shape.base);
        const base = shape.parents.length === 0 ? this.print(shape.base, indent) : this.#operand(shape.base, indent);
        return `$.${shape.soft ? "SoftBrand" : "Brand"}<${[...shape.parents, ...(needsBase ? [base] : [])].join(" & ")}, ${literal(shape.name)}>`;
      }
      case "unknown":
      case "never":
      case "null":
      case "boolean":
        return shape.kind;
      case "nullable":
      case "refined":
      case "union":
      case "enum":
      case "tagged":
        return this.print(shape, indent);
    }
  }

  #array({ prefix, required, items }: ArrayShape, indent: string): string {
    if (prefix.length === 0) return items.kind === "never" ? "[]" : `${this.#operand(items, indent)}[]`;
    // TypeScript reads a list before `?` or after `...` at once, and calls `A = [A[]?] | null` circular. An alias
    // around the list makes it wait.
    const deferred = (item: Shape): string =>
      listsReferences(item) ? `$.Deferred<${this.print(item, indent)}>` : this.#operand(item, indent);
    const slots = prefix.map((item, index) => (index < required ? this.print(item, indent) : `${deferred(item)}?`));
    return `[${[...slots, ...(items.kind === "never" ? [] : [`...${deferred(items)}[]`])].join(", ")}]`;
  }

  #objectOnce(shape: ObjectShape, indent: string): string {
    const known = this.#printed.get(shape)?.find((it) => it.indent === indent);
    if (known) {
      for (const name of known.used) this.used.push(name);
      return known.type;
    }
    const start = this.used.length;
    const type = this.#object(shape, indent);
    append(this.#printed, shape, { indent, type, used: this.used.slice(start) });
    return type;
  }

  #object(shape: ObjectShape, indent: string, extra?: string): string {
    const { properties, rest, keys } = shape;
    const inner = `${indent}  `;
    if (keys?.typed && properties.length === 0) {
      const head = `[key in ${this.print(keys.shape, inner)}]${keys.typed === "enum" ? "?" : ""}:`;
      return `{ ${after(head, this.print(rest ?? UNKNOWN, indent))} }`;
    }
    const printed = properties.map((property) => this.#property(property, inner));
    const lines = extra ? [extra, ...printed] : printed;
    for (const { prefix, shape: own } of shape.patterns) {
      if (prefix) lines.push(`${inner}${after(`[key: ${startingWith(prefix)}]:`, this.print(own, inner))};\n`);
    }
    if (rest && lines.length === 0) return `{ ${after("[key: string]:", this.#indexType(shape, rest, indent))} }`;
    if (rest) lines.push(`${inner}${after("[key: string]:", this.#indexType(shape, rest, inner))};\n`);
    return lines.length > 0 ? `{\n${lines.join("")}${indent}}` : "$.Empty";
  }

  #property({ name, shape, required, doc }: Property, indent: string): string {
    // An absent `constructor` still reads as the inherited one.
    const type =
      !required && isInherited(name)
        ? this.print(shape, indent, `$.Inherited<${literal(name)}>`)
        : this.print(shape, indent);
    const lead = identifier(name) + (required ? ":" : "?:");
    // Only a union can start on a line of its own, and looking at the start of any other text would copy it.
    const line = hasAlternatives(shape) && !isSingleOrNull(shape) ? after(lead, type) : `${lead} ${type}`;
    return `${comment(docWithLabels(doc, shape), indent)}${indent}${line};\n`;
  }

  /** An index signature covers the named properties too, so it has to allow their types. */
  #indexType({ properties, patterns, closed }: ObjectShape, rest: Shape, indent: string): string {
    if (rest.kind === "unknown" || (properties.length === 0 && patterns.length === 0)) return this.print(rest, indent);
    const supertypes = [...properties, ...(closed ? [] : patterns)].flatMap(({ shape }) => this.#supertype(shape));
    const optional = properties.filter(({ required }) => !required);
    const inherited = optional
      .filter(({ name }) => isInherited(name))
      .map(({ name }) => `$.Inherited<${literal(name)}>`);
    return this.print(rest, indent, ...supertypes, ...inherited, ...(optional.length > 0 ? ["undefined"] : []));
  }

  /** A supertype that is short, since writing nested objects out twice would double the text at each level. */
  #supertype(shape: Shape): string[] {
    if (shape.kind === "nullable") return [...this.#supertype(shape.base), "null"];
    if (shape.kind === "refined") return this.#supertype(shape.base);
    if (shape.kind === "union") return shape.members.flatMap((member) => this.#supertype(member));
    if (shape.kind === "intersection") return this.#supertype(shape.members[0] ?? UNKNOWN);
    if (shape.kind === "array" && (shape.prefix.length > 0 || !["ref", "string", "number"].includes(shape.items.kind)))
      return ["unknown[]"];
    return shape.kind === "object" || shape.kind === "tagged" ? ["object"] : this.alternatives(shape, "");
  }

  #variants({ property, variants, fallback, common, open }: TaggedShape, indent: string): string[] {
    const all = variants.flatMap(({ shape, tags, narrowed }) =>
      narrowed
        ? `(${this.#operand(shape, indent)} & { ${identifier(property)}: ${tags.map(literal).join(" | ")} })`
        : this.alternatives(shape, indent),
    );
    if (fallback) all.push(...this.alternatives(fallback, indent));
    else if (open && common?.kind === "object") {
      all.push(
        this.#object({ ...common, rest: UNKNOWN }, indent, `${indent}  ${identifier(property)}: $.UnknownTag;\n`),
      );
    } else if (open) all.push(`{ ${identifier(property)}: $.UnknownTag; [key: string]: unknown }`);
    return all;
  }
}

function hasAlternatives({ kind }: Shape): boolean {
  return kind === "nullable" || kind === "refined" || kind === "union" || kind === "enum" || kind === "tagged";
}

/** Whether a type is no union, and neither absorbs nor repeats a `null` or an `undefined` beside it. */
function isSingle({ kind }: Shape): boolean {
  return (
    kind === "string" ||
    kind === "number" ||
    kind === "boolean" ||
    kind === "ref" ||
    kind === "object" ||
    kind === "array"
  );
}

function isSingleOrNull(shape: Shape): shape is Shape & { readonly kind: "nullable" } {
  return shape.kind === "nullable" && isSingle(shape.base);
}

function listsReferences(shape: Shape): boolean {
  if (shape.kind === "nullable" || shape.kind === "refined") return listsReferences(shape.base);
  if (shape.kind === "union" || shape.kind === "intersection") return shape.members.some(listsReferences);
  return shape.kind === "array" && referencesIn(shape).size > 0;
}

/** Whether several alternatives stand beside one that takes several lines. */
function isWide(shape: Shape): boolean {
  if (shape.kind === "nullable" || shape.kind === "refined") return isWide(shape.base);
  if (shape.kind !== "union" && shape.kind !== "tagged") return false;
  const members = shape.kind === "union" ? shape.members : shape.variants.map((it) => it.shape);
  const isTall = (member: Shape): boolean =>
    member.kind === "object"
      ? member.properties.length > 0
      : member.kind === "array"
        ? isTall(member.items)
        : isWide(member);
  return members.some(isTall) || (shape.kind === "tagged" && shape.open && shape.common !== undefined);
}

function enumAlternatives({ values, open }: EnumShape): string[] {
  const listed = values.map(literalType);
  if (!open) return listed;
  const base = typeof values[0];
  // `string & {}` allows any string without swallowing the listed ones, which editors then still offer.
  return [...listed, open === "declared" ? `(${base} & {})` : `$.Unlisted<${base}>`];
}

export function literalType(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literalType).join(", ")}]`;
  if (typeof value !== "object" || value === null) return literal(value);
  const members = Object.entries(value).map(([name, member]) => `${identifier(name)}: ${literalType(member)}`);
  return members.length > 0 ? `{ ${members.join("; ")} }` : "$.Empty";
}
