// What each kind of difference means. docs/diff.md has the same table, and a test keeps the two alike.
import type { Change } from "./change.js";

export type Verdict = Pick<Change, "severity" | "breaks">;

const SAFE: Verdict = { severity: "safe", breaks: [] };
const WARNING: Verdict = { severity: "warning", breaks: [] };
/** For a removal that breaks only code which mentions the removed item. Such code was already dead or wrong. */
const SOURCE_WARNING: Verdict = { severity: "warning", breaks: ["source"] };
const SOURCE: Verdict = { severity: "breaking", breaks: ["source"] };
const DEPLOYED: Verdict = { severity: "breaking", breaks: ["deployed"] };
const BOTH: Verdict = { severity: "breaking", breaks: ["deployed", "source"] };

/** The verdict for each code. Where there are two, the first applies in a request and the second in a response. */
export const RULES = {
  "operation-added": SAFE,
  "operation-removed": BOTH,
  "operation-renamed": SOURCE,
  "operation-moved": DEPLOYED,
  deprecated: WARNING,
  "parameter-added": SAFE,
  "required-parameter-added": BOTH,
  "parameter-removed": SOURCE,
  "parameter-renamed": SOURCE,
  "parameter-moved": BOTH,
  "parameter-required": BOTH,
  "parameter-optional": SAFE,
  "serialization-changed": DEPLOYED,
  "body-added": SAFE,
  "body-removed": SOURCE,
  "body-required": BOTH,
  "body-optional": SAFE,
  "request-media-added": SAFE,
  "request-media-removed": BOTH,
  "response-media-added": SAFE,
  "response-media-changed": WARNING,
  "response-media-removed": BOTH,
  "spare-media-removed": WARNING,
  "success-status-added": DEPLOYED,
  "status-added": WARNING,
  "covered-status-added": SAFE,
  "status-changed": WARNING,
  "status-removed": SOURCE_WARNING,
  "header-added": SAFE,
  "header-removed": SOURCE,
  "header-renamed": SOURCE,
  "security-tightened": DEPLOYED,
  "security-loosened": SAFE,
  "scheme-added": SAFE,
  "scheme-removed": SOURCE_WARNING,
  "scheme-renamed": SOURCE,
  "scheme-changed": DEPLOYED,
  "server-changed": WARNING,
  "server-variable-removed": SOURCE,
  "type-added": SAFE,
  "type-removed": SOURCE_WARNING,
  "type-renamed": SOURCE,
  "value-name-changed": SOURCE,

  "type-changed": [BOTH, BOTH],
  "type-widened": [SAFE, BOTH],
  "type-narrowed": [BOTH, SAFE],
  "fractions-allowed": [SAFE, DEPLOYED],
  "fractions-refused": [DEPLOYED, SAFE],
  "bigint-changed": [SOURCE, SOURCE],
  "date-added": [BOTH, SOURCE],
  "date-removed": [SOURCE, BOTH],
  "null-added": [SAFE, BOTH],
  "null-removed": [BOTH, SAFE],
  "property-added": [SAFE, SAFE],
  "required-property-added": [BOTH, SAFE],
  "property-removed": [SOURCE, SOURCE],
  "property-refused": [BOTH, SOURCE],
  "required-property-removed": [SOURCE, BOTH],
  "required-property-refused": [BOTH, BOTH],
  "property-required": [BOTH, SAFE],
  "property-optional": [SAFE, BOTH],
  "object-closed": [WARNING, SAFE],
  "object-opened": [SAFE, SAFE],
  "default-changed": [WARNING, SAFE],
  "enum-value-added": [SAFE, BOTH],
  "enum-value-removed": [BOTH, SOURCE_WARNING],
  "open-enum-changed": [SAFE, SAFE],
  "open-enum-value-removed": [DEPLOYED, SAFE],
  "variant-added": [SAFE, BOTH],
  "open-variant-added": [SAFE, SAFE],
  "variant-removed": [BOTH, SOURCE_WARNING],
  "variant-merged": [SAFE, SOURCE_WARNING],
  "variants-overlap": [DEPLOYED, SAFE],
  "tag-changed": [BOTH, BOTH],
  "discriminator-changed": [BOTH, BOTH],
  "discriminator-added": [WARNING, SAFE],
  "discriminator-removed": [SAFE, SOURCE],
  "brand-added": [SOURCE, SAFE],
  "brand-removed": [SAFE, SOURCE],
  "brand-changed": [SOURCE, SOURCE],
  "soft-brand-added": [SOURCE_WARNING, SAFE],
  "soft-brand-removed": [SAFE, SAFE],
  "brand-hardened": [SOURCE, SAFE],
  "brand-softened": [SAFE, SAFE],
  "brand-check-tightened": [DEPLOYED, SAFE],
  "brand-check-loosened": [SAFE, DEPLOYED],
  "brand-check-changed": [DEPLOYED, DEPLOYED],
  "constraint-tightened": [DEPLOYED, SAFE],
  "constraint-loosened": [SAFE, SAFE],
  "constraint-changed": [DEPLOYED, SAFE],
  "content-narrowed": [DEPLOYED, SAFE],
  "content-widened": [SAFE, DEPLOYED],
  "content-changed": [DEPLOYED, DEPLOYED],
  "rule-changed": [WARNING, SAFE],
} as const satisfies Record<string, Verdict | readonly [Verdict, Verdict]>;

export type Code = keyof typeof RULES;

/** `payload`: no operation uses it, so it may be what a webhook delivers. */
export type Direction = "request" | "response" | "payload";

export const SEVERITIES = ["breaking", "warning", "safe"] as const;

export function isDirected(code: Code): boolean {
  return !("severity" in RULES[code]);
}

/** The most severe verdict among the directions (request, response, webhook payload) in which the value is sent. */
export function verdictOf(code: Code, directions: ReadonlySet<Direction>): Verdict {
  const rule = RULES[code];
  if ("severity" in rule) return rule;
  const verdicts = [...directions].map((direction) => rule[direction === "request" ? 0 : 1]);
  return {
    severity: SEVERITIES.find((level) => verdicts.some(({ severity }) => severity === level)) ?? "safe",
    breaks: BOTH.breaks.filter((what) => verdicts.some(({ breaks }) => breaks.includes(what))),
  };
}
