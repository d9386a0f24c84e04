// Checks are plain functions `(v, k, c)`: the value, its key in its parent, and the context that collects issues.
import { memoizedByText } from "../../collections/memoized.js";
import type { HoldsDates } from "../../model/dates.js";
import type { NamedShape } from "../../model/model.js";
import { FORMAT_TESTS } from "../../model/schemas/type-and-enum.js";
import type { ObjectShape, Shape } from "../../model/shape.js";
import { referencesIn } from "../../model/walk.js";
import type { Declaration, Parameter } from "../declarations.js";
import { entry, literal } from "../encoders.js";
import { EqualObjects } from "../equal-objects.js";
import { bracketed } from "../layout.js";
import { scriptOf } from "../render.js";
import { bodyOf } from "./bodies.js";
import { type CheckScope, KEYWORDS } from "./scope.js";

const PARAMETERS: readonly Parameter[] = [
  { name: "v", type: "unknown" },
  { name: "k", type: "$.Key" },
  { name: "c", type: "$.Context" },
];

const KEYWORDS_NOTE = "/** What `is` and `parse` apply besides the types. Calls do without it. */\n";

/** The runtime's check for a shape that needs no more than one. */
function builtIn(shape: Shape): string | undefined {
  switch (shape.kind) {
    case "unknown":
      return "$.present";
    case "null":
      return "$.nil";
    case "never":
    case "boolean":
    case "binary":
      return `$.${shape.kind}`;
    case "string":
      if (shape.isDate) return "$.dateTime";
      return shape.constraints.length > 0 || shape.format ? undefined : "$.string";
    case "number":
      return shape.constraints.length > 0 ? undefined : `$.${shape.type}`;
    default:
      return undefined;
  }
}

/**
 * The start of a check's name. Common shapes are named by kind and not by place, so that all uses share one function.
 */
function namePrefixFor(shape: Shape, place: string): string {
  if (shape.kind === "string") return shape.format?.replaceAll("-", "_") ?? shape.kind;
  if (shape.kind === "number") return shape.kind;
  if (shape.kind === "array" && shape.items.kind === "ref") return `${shape.items.name}List`;
  if (shape.kind === "array" && builtIn(shape.items)) return `${shape.items.kind}List`;
  if (shape.kind === "object" && shape.properties.length === 0) return "map";
  return prefixOfPlace(place);
}

// React's linters would take the check of a property such as `useCase` for a hook.
const prefixOfPlace = memoizedByText((place) =>
  place
    .replace(/\W+/g, "_")
    .replace(/^(?=\d|$|use[A-Z\d])/, "_")
    .slice(0, 40),
);

/**
 * The check of a named type. Linters take any call of `Array` for the constructor, and a function called `Object` would
 * hide the global from the first line of a CommonJS module.
 */
export function checkName(type: string): string {
  return type === "Array" || type === "Object" ? `${type}$` : type;
}

function conditional(conditions: readonly string[], call: string): string {
  return conditions.length > 0 ? `if (${conditions.join(" && ")}) ${call}` : call;
}

function checkFunction(name: string, body: string, local: boolean): Declaration {
  return { kind: "function", name, local, parameters: PARAMETERS, returns: "void", body, wrap: false };
}

function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 8).toString(36).padStart(5, "0");
}

/**
 * Prints the file of checks. A nested shape gets a function of its own, named by a digest of its text: equal shapes
 * then share one, and a change renames nothing but what it changes.
 */
export class CheckPrinter implements CheckScope {
  readonly #functions: { readonly name: string; readonly body: string }[] = [];
  readonly #bodies = new Map<string, string>();
  readonly #byShape = new Map<Shape, string>();
  readonly #exported = new Set<string>();
  readonly #keywords = new Set<string>();
  readonly #byObject = new Map<ObjectShape, Map<string, string>>();
  readonly #equals: EqualObjects;
  /** Whether any check has been named for another file. */
  isImported = false;
  readonly holdsDates: HoldsDates;

  readonly #qualifier: string;

  /** `qualifier` goes before the check of a named type, for a file that imports those. */
  constructor(holdsDates: HoldsDates = () => false, qualifier = "", equals = new EqualObjects()) {
    this.#equals = equals;
    this.holdsDates = holdsDates;
    this.#qualifier = qualifier;
  }

  add({ name: type, shape }: NamedShape): void {
    const name = checkName(type);
    const declaration = { name, body: "" };
    this.#functions.push(declaration);
    this.#exported.add(name);
    declaration.body = bodyOf(shape, type, this);
  }

  /** The expression by which another generated file refers to the check of a shape. */
  imported(shape: Shape, place: string): string {
    const name = this.reference(shape, place);
    if (name.startsWith("$.")) return name;
    this.#exported.add(name);
    this.isImported = true;
    return `$check.${name}`;
  }

  reference(shape: Shape, place: string): string {
    return shape.kind === "ref"
      ? this.#qualifier + checkName(shape.name)
      : (builtIn(shape) ?? this.#byShape.get(shape) ?? this.#hoist(shape, place));
  }

  inline(shape: Shape, value: string, key: string): string | undefined {
    const name = shape.kind === "ref" ? this.#qualifier + checkName(shape.name) : builtIn(shape);
    if (name) return `${name}(${value}, ${key}, c);`;
    if (shape.kind === "string" && shape.format && shape.constraints.length === 0)
      return `$.formatted(${value}, ${key}, c, ${literal(this.keyword(shape.format))});`;
    if (
      shape.kind !== "enum" ||
      shape.open ||
      shape.values.length > 4 ||
      shape.values.some((it) => typeof it === "object" || typeof it === "bigint")
    )
      return undefined;
    if (shape.values.length === 1) return `$.constant(${value}, ${key}, c, ${literal(shape.values[0])});`;
    return `$.among(${value}, ${key}, c, ${literal(shape.values)});`;
  }

  statement(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string {
    if (shape.kind === "nullable")
      return this.statement(shape.base, value, key, place, ...conditions, `${value} !== null`);
    const call = this.inline(shape, value, key) ?? `${this.reference(shape, place)}(${value}, ${key}, c);`;
    return conditional(conditions, call);
  }

  cachedStatement(shape: Shape, value: string, key: string, place: string, ...conditions: string[]): string {
    if (referencesIn(shape).size === 0) return this.statement(shape, value, key, place, ...conditions);
    return conditional(conditions, `$.also(${value}, ${key}, c, ${this.reference(shape, place)});`);
  }

  keyword(name: string): string {
    this.#keywords.add(name);
    return name;
  }

  #hoist(shape: Shape, place: string): string {
    const word = namePrefixFor(shape, place);
    const name = shape.kind === "object" ? this.#declareOnce(shape, word) : this.#declare(shape, word);
    this.#byShape.set(shape, name);
    return name;
  }

  #declareOnce(shape: ObjectShape, word: string): string {
    const first = this.#equals.firstOf(shape);
    const names = this.#byObject.get(first) ?? new Map<string, string>();
    const name = names.get(word) ?? this.#declare(first, word);
    this.#byObject.set(first, names.set(word, name));
    return name;
  }

  #declare(shape: Shape, word: string): string {
    const body = bodyOf(shape, word, this);
    let name = `${word}$${digest(body)}`;
    while ((this.#bodies.get(name) ?? body) !== body) name += "_";
    if (!this.#bodies.has(name)) this.#functions.push({ name, body });
    this.#bodies.set(name, body);
    return name;
  }

  #keywordTable(): string {
    const keywords = [...this.#keywords].sort().map((name) => entry(name, `$.${FORMAT_TESTS.get(name) ?? name}`));
    return bracketed("{", keywords, "");
  }

  /** The functions alone, none of them exported. */
  printFunctions(): Declaration[] {
    return this.#functions.map(({ name, body }) => checkFunction(name, body, true));
  }

  /** The same checks as plain JavaScript, for `verify` and `mock` to run. What other files would import is in `$check`. */
  printScript(): string {
    const functions = scriptOf(this.printFunctions());
    return `const ${KEYWORDS} = ${this.#keywordTable()};\n${functions}const $check = { ${[...this.#exported].join()} };`;
  }

  print(): Declaration[] {
    if (this.#functions.length === 0) return [];
    return [
      {
        kind: "constant",
        doc: KEYWORDS_NOTE,
        name: KEYWORDS,
        type: "Partial<$.Keywords>",
        value: this.#keywordTable(),
      },
      ...this.#functions.map(({ name, body }) => checkFunction(name, body, !this.#exported.has(name))),
    ];
  }
}
