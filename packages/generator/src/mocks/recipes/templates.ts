// Turns a pattern into a template, from which the runtime writes texts without a parser.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { speedOf } from "../../normalize/patterns/backtracking.js";
import { compiles } from "../../normalize/patterns/dialects.js";
import type { Pattern, Template } from "../runtime.js";

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const DIGITS = "0123456789";
/** The characters that read best come first. */
const ALPHABETS = [LOWER + DIGITS, LOWER.toUpperCase() + DIGITS, "-_.", " ", "!#$%&*+/:=?@", "\"'(),;<>[\\]^`{|}~"];
const MAX_RARE_CHARACTERS = 12;

/** Some characters past the printable ASCII ones, for a class such as `\p{Script=Han}`. */
function rareCharacters(test: RegExp): string {
  const found: string[] = [];
  for (let step = 0; step < 0x110000 && found.length < MAX_RARE_CHARACTERS; step++) {
    const code = (step + 0xa1) % 0x110000;
    if ((code < 0xd800 || code > 0xdfff) && test.test(String.fromCodePoint(code)))
      found.push(String.fromCodePoint(code));
  }
  return found.join("");
}

/** `wanted` are the classes that a lookahead asks for. */
function setsOf(source: string, flags: string, wanted: readonly RegExp[]): string[] {
  const test = new RegExp(`^(?:${source})$`, flags);
  const within = (alphabet: string, other = test): string => [...alphabet].filter((it) => other.test(it)).join("");
  const [lower = "", upper = "", ...others] = ALPHABETS.map((alphabet) => within(alphabet));
  const usual = (/[a-z]/.test(lower) ? lower : upper) || others.find(Boolean) || rareCharacters(test);
  const all = within([...new Set(ALPHABETS.join(""))].join(""));
  const special = wanted.map((other) => within(all, other)).filter((set) => set !== all);
  const letters = within(usual, /\D/);
  return [...new Set([usual, ...special, ...(wanted.length > 0 ? [letters] : [])])].filter(Boolean);
}

function templateOf(source: string): Template {
  const flags = compiles(source, "u") ? "u" : "";
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === "u" });
  const [referred, wanted]: [AST.CapturingGroup[], RegExp[]] = [[], []];
  let lookarounds = 0;
  const note = (node: AST.Node, text: string): void => {
    if (lookarounds > 0 && node.parent?.type !== "CharacterClass" && node.parent?.type !== "CharacterClassRange")
      wanted.push(new RegExp(`^(?:${text})$`, flags));
  };
  visitRegExpAST(pattern, {
    onBackreferenceEnter: ({ resolved }) => referred.push(...[resolved].flat()),
    onAssertionEnter: (node) => {
      if ("alternatives" in node) lookarounds++;
    },
    onAssertionLeave: (node) => {
      if ("alternatives" in node) lookarounds--;
    },
    onCharacterClassEnter: (node) => note(node, node.raw),
    onCharacterSetEnter: (node) => note(node, node.raw),
    onCharacterEnter: (node) => note(node, `\\u${node.value.toString(16).padStart(4, "0").slice(-4)}`),
  });

  const choice = (alternatives: readonly AST.Alternative[]): Template => {
    const options = alternatives.map(({ elements }) => joined(elements.map(element)));
    return options.length === 1 ? (options[0] as Template) : { options };
  };
  const element = (node: AST.Element): Template => {
    switch (node.type) {
      case "Character":
        return String.fromCodePoint(node.value);
      case "Quantifier":
        return { repeat: element(node.element), min: node.min, ...(node.max < Infinity && { max: node.max }) };
      case "Group":
        return choice(node.alternatives);
      case "CapturingGroup":
        return referred.includes(node)
          ? { group: node.start, body: choice(node.alternatives) }
          : choice(node.alternatives);
      case "Backreference":
        return { again: [node.resolved].flat()[0]?.start ?? -1 };
      case "Assertion":
        return "alternatives" in node && !node.negate ? { ahead: choice(node.alternatives) } : "";
      default:
        return { among: setsOf(node.raw, flags, wanted) };
    }
  };
  return choice(pattern.alternatives);
}

function joined(parts: readonly Template[]): Template {
  const row: Template[] = [];
  for (const part of parts) {
    const last = row.at(-1);
    if (typeof part === "string" && typeof last === "string") row[row.length - 1] = last + part;
    else if (part !== "") row.push(part);
  }
  return row.length === 1 ? (row[0] as Template) : row;
}

export class Patterns {
  readonly #known = new Map<string, Pattern>();

  /** `source` has to be a valid pattern. */
  of(source: string): Pattern {
    let pattern = this.#known.get(source);
    pattern ??= { source, ...(speedOf(source) !== "quick" && { slow: true }), template: templateOf(source) };
    this.#known.set(source, pattern);
    return pattern;
  }
}
