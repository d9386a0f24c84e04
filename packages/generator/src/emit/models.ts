import { namedOf } from "../model/companions.js";
import { docWithLabels } from "../model/enum-labels.js";
import type { Listing, Model } from "../model/model.js";
import { checkName } from "./checks/index.js";
import { KEYWORDS } from "./checks/scope.js";
import type { Declaration } from "./declarations.js";
import { comment, entry, identifier, literal } from "./encoders.js";
import { after, bracketed } from "./layout.js";
import { literalType, type TypePrinter } from "./types.js";

type NamedType = Model["types"][number];

function pureLiteral(value: unknown): string {
  return (typeof value === "bigint" ? "/* @__PURE__ */ " : "") + literal(value);
}

function valuesOf({ values }: Listing): string {
  return bracketed("[", values.map(pureLiteral), "");
}

function tupleOf({ values }: Listing): string {
  return bracketed("[", values.map(literalType), "");
}

/** The annotation and the expression of a type's value. */
function companionOf({ name, companion }: NamedType, types: TypePrinter): [annotation: string, expression: string] {
  const check = `$check.${checkName(name)}`;
  const keywords = companion.needsKeywords ? `, $check.${KEYWORDS}` : "";
  switch (companion.kind) {
    case "plain":
      return [`$.Model<${name}>`, `$.model(${check}${keywords})`];
    case "enum": {
      const values = valuesOf(companion);
      return [
        `$.Enum<${name}, ${tupleOf(companion)}${companion.open ? ", true" : ""}>`,
        `$.enumeration(${check}, ${values}${keywords})`,
      ];
    }
    case "union": {
      const property = literal(companion.property);
      const tags = types.union(() => companion.values.map(literal), "");
      return [
        `${after(`$.Union<${name}, ${property},`, tags)}${companion.open ? ", true" : ""}>`,
        `$.union(${check}, ${property}${keywords})`,
      ];
    }
    case "brand": {
      const { base, listing } = companion;
      const plain = base === "integer" ? "number" : base;
      const parts = `${literal(companion.name)}, $.${base}Base, ${check}`;
      if (!listing) return [`$.BrandModel<${name}, ${plain}>`, `$.brand(${parts}${keywords})`];
      const openness = listing.takesAny ? `, true, ${plain}` : listing.open ? ", true" : "";
      return [
        `$.BrandedEnum<${name}, ${tupleOf(listing)}${openness}>`,
        `$.brandedEnum(${parts}, ${valuesOf(listing)}${keywords})`,
      ];
    }
  }
}

/** Adds `X.named` to the annotation and the expression of an enum's value, if the spec names its values. */
function withNamed(
  { name, companion }: NamedType,
  annotation: string,
  expression: string,
): [string, string] | undefined {
  const named = namedOf(companion);
  if (named.length === 0) return undefined;
  const brand = companion.kind === "brand" ? ` & ${name}` : "";
  const members = named.map(
    (it) => `${comment(it.doc, "    ")}    readonly ${identifier(it.name)}: ${literalType(it.value)}${brand};\n`,
  );
  const entries = named.map((it) => `  ${entry(it.name, pureLiteral(it.value))},\n`);
  return [
    `${annotation} & {\n  readonly named: {\n${members.join("")}  };\n}`,
    `$.withNamed(/* @__PURE__ */ ${expression}, {\n${entries.join("")}})`,
  ];
}

/** A type, and the value of the same name. */
export function printModel(type: NamedType, types: TypePrinter): Declaration {
  const { name, doc, shape, inputOf } = type;
  const plain = companionOf(type, types);
  const named = withNamed(type, ...plain);
  const [annotation, expression] = named ?? plain;
  const note = inputOf && `\`${inputOf}\` as it is sent in a request.`;
  const declaration = `${comment(docWithLabels(doc, shape, named !== undefined), "", note)}${after(`export type ${name} =`, types.print(shape, ""))};\n`;
  return [
    { kind: "types", text: declaration },
    {
      kind: "constant",
      doc: doc?.deprecated ? "/** @deprecated */\n" : "",
      name,
      type: annotation,
      value: `/* @__PURE__ */ ${expression}`,
    },
  ];
}
