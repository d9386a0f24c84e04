import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import { Lines } from "../diagnostics/frame.js";
import { readLocal } from "../load/fetch/file.js";
import { LoadError } from "../load/load-error.js";
import { parseJsonc } from "../load/parse/jsonc.js";
import { decode } from "../load/parse/text-encoding.js";

/** The value that a config file holds or exports. `name` is what messages call it. */
export async function readConfig(path: string, name: string): Promise<unknown> {
  let text = "";
  try {
    text = decode(await readLocal(path, "document")).text;
    if (/\.jsonc?$/i.test(path)) return await parseJsonc(text);
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    const place = typeof error.where === "number" && text !== "" ? new Lines(text).at(error.where) : {};
    throw new BrandwrightError([{ ...problemWith(name, error.problem), ...place }]);
  }
  if (/\.[cm]?[jt]s$/i.test(path)) return (await import("./module.js")).evaluate(path, text, name);
  const message = "A config is a .ts, .mts, .js, .mjs or .json file.";
  const mend = "If this is the spec, name it without --config.";
  throw new BrandwrightError([problemWith(name, { code: "invalid-config", message, mend })]);
}
