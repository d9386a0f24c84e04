// `--tidy-names` for operations: drops what frameworks add to an operationId.
import type { Operation } from "../../normalize/api.js";
import { functionName, typeName } from "../names.js";

const METHOD = "(?:get|put|post|delete|options|head|patch|trace)";
const FASTAPI_METHOD = new RegExp(`_${METHOD}$`);
const SPRINGFOX = new RegExp(`(?<=.)Using${METHOD.toUpperCase()}(?:_\\d+)?$`);

/** FastAPI joins the function's name, the path with `_` for each sign, and a method. */
function withoutRoute(id: string, path: string): string | undefined {
  const stem = id.replace(FASTAPI_METHOD, "");
  const routes = [/[^\p{L}\p{N}_]/gu, /\W/g].map((sign) => path.replace(sign, "_"));
  const route = stem === id ? undefined : routes.find((it) => it !== "" && stem.endsWith(it));
  return route && stem.slice(0, -route.length);
}

/** `SMSSend` gives `smsSend`, `IDsList` gives `idsList`, and `LIST_USERS` gives `listUsers`. */
function camelCase(text: string): string {
  const name = typeName(/\p{Ll}/u.test(text) ? text : text.toLowerCase());
  const acronym = /^(?:OAuth|IPv\d|\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll}))/u;
  return functionName(name.replace(acronym, (letters) => letters.toLowerCase()));
}

/** The best first. */
export function tidyOperationNames({ id, path }: Operation): string[] {
  if (!id) return [];
  // NestJS and LoopBack put the controller's class in front.
  const short = withoutRoute(id, path) ?? id.replace(SPRINGFOX, "").replace(/(?<=[^\W_])Controller(?=[_.]\w)/, "");
  return [camelCase(short), camelCase(id)];
}
