import type { Problem } from "../../diagnostics/findings.js";
import type { Model } from "../../model/model.js";
import type { Swap } from "../compiler.js";
import { type Client, likeness, typesFileOf } from "./clients.js";

const BRAND = /(?<=^export const )[^\s:]+(?=: \$\.Brand)/gm;
/** What an option leaves in a client's declarations. */
const OPTION_MARKERS = [
  { pattern: /\$\.(?:Unlisted|UnknownTag)\b/, has: "open enums or unions", flag: "--open" },
  { pattern: /^(?!\s*\/?\*).*[:<=|] ?bigint\b/m, has: "bigints", flag: "--int64 bigint" },
];
const SOFTNESS = { pattern: /\$\.SoftBrand</, has: "soft brands", flag: "--soft-brands" };

/**
 * Signs that the client on disk was not made as the two that stand in for it. The user's code then fails with both,
 * and a line that fails with both is not reported.
 */
export function mismatchesOf(client: Client, models: readonly Model[], swaps: readonly Swap[]): Problem[] {
  const problem = (has: string, mend: string): Problem => ({
    code: "client-mismatch",
    message: `This client has ${has}, so broken lines may be missed.`,
    mend,
  });
  if (likeness(client, models) === 0) {
    return [problem("no name in common with either spec", "Give --project the project that uses this API.")];
  }
  const known = new Set(models.flatMap(({ types }) => types.map(({ name }) => name)));
  const brands = (client.declarations.match(BRAND) ?? []).filter((name) => !known.has(name));
  const named = `${brands.slice(0, 3).join(", ")}${brands.length > 3 ? ", …" : ""}`;
  const texts = swaps.flatMap((swap) =>
    ["models", "operations"].map((it) => swap.get(`${client.folder}/${typesFileOf(it, client.language)}`)),
  );
  const isSoft = client.declarations.includes("$.SoftBrand<");
  const traces = [
    ...(brands.length > 0
      ? [{ has: `brands (${named})`, flag: `${isSoft ? "--soft-brands" : "--infer-brands"} or --overlay` }]
      : []),
    ...[...OPTION_MARKERS, ...(brands.length > 0 ? [] : [SOFTNESS])].filter(
      ({ pattern }) => pattern.test(client.declarations) && !texts.some((it) => pattern.test(it ?? "")),
    ),
  ];
  return traces.map(({ has, flag }) =>
    problem(
      `${has} that neither spec gives`,
      `Give diff the options that generate or the Vite plugin is given, such as ${flag}, or keep them in the config.`,
    ),
  );
}
