import type { Response, ResponseContent } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import { essenceOf } from "../../normalize/media-types.js";
import { type ComparisonUnit, type DiffLocation, startOf } from "../location.js";
import { pairUp } from "../pairing.js";
import type { Comparer } from "../shapes/comparer-interface.js";

/** The response that a client reads a status as, when it does not declare that very status. */
function fallbackResponseOf(response: Response, declared: readonly Response[]): Response | undefined {
  const range = isSuccess(response) ? "2XX" : `${response.status.charAt(0)}XX`;
  const fallback = isSuccess(response) ? undefined : declared.find(({ status }) => status === "default");
  return declared.find(({ status }) => status === range) ?? fallback;
}

function statusLocation(response: Response, unit: ComparisonUnit): DiffLocation {
  const path = isSuccess(response) ? ["status"] : ["error", "status"];
  return startOf(unit, response.at, ` response ${response.declaredAs}`, path);
}

export function compareResponses(
  before: readonly Response[],
  after: readonly Response[],
  unit: ComparisonUnit,
  comparer: Comparer,
): void {
  const { found } = comparer;
  const { pairs, added, removed } = pairUp(
    before,
    after,
    (response) => `${isSuccess(response)} ${response.declaredAs}`,
    ({ status }) => status,
  );
  for (const [old, now] of pairs) {
    if (old.declaredAs !== now.declaredAs)
      found.add("status-changed", statusLocation(old, unit), `The status is now ${now.declaredAs}`, [old.declaredAs]);
    compareResponse(old, now, unit, comparer);
  }
  for (const now of added) {
    const [location, status, cover] = [statusLocation(now, unit), now.declaredAs, fallbackResponseOf(now, before)];
    if (cover) {
      const message = `The status ${status} was added; the old client reads it as ${cover.declaredAs}`;
      found.add(isSuccess(now) ? "status-added" : "covered-status-added", location, message, [status]);
      compareContents(cover, now, now.declaredAs, unit, comparer);
    } else {
      const message = `The status ${status} was added; to the old client it is an unexpected-status`;
      found.add(isSuccess(now) ? "success-status-added" : "status-added", location, message, [status]);
    }
  }
  for (const old of removed) {
    found.add("status-removed", statusLocation(old, unit), `The status ${old.declaredAs} was removed`, [
      old.declaredAs,
    ]);
    const cover = fallbackResponseOf(old, after);
    // The client reads any 2xx as an operation's only success, but the server sends only the declared status.
    if (cover && cover.status === cover.declaredAs) compareContents(old, cover, old.declaredAs, unit, comparer);
  }
}

function compareResponse(old: Response, now: Response, unit: ComparisonUnit, comparer: Comparer): void {
  const { found } = comparer;
  compareContents(old, now, old.declaredAs, unit, comparer);
  const locationOf = (name: string, at: string): DiffLocation => {
    const path = [...(isSuccess(old) ? [] : ["error"]), "headers", name];
    return { ...startOf(unit, at, ` response ${old.declaredAs} headers.${name}`, path), below: name };
  };
  const { pairs, added, removed } = pairUp(old.headers, now.headers, ({ name }) => name.toLowerCase());
  for (const { name, at } of added) found.add("header-added", locationOf(name, at), "The header was added");
  for (const { name, at } of removed) found.add("header-removed", locationOf(name, at), "The header was removed");
  for (const [before, after] of pairs) {
    const location = locationOf(before.name, after.at);
    if (before.name !== after.name) found.add("header-renamed", location, `Is now spelled ${after.name}`);
    if (before.separator && after.separator && before.separator !== after.separator)
      found.add("serialization-changed", location, `Its items are now separated by ${JSON.stringify(after.separator)}`);
    found.docs(before.doc, after.doc, location);
    comparer.compare(before.shape, after.shape, location);
  }
}

const readerOf = ({ kind }: ResponseContent): string => (kind === "jsonOrText" ? "json" : kind);
const isPromised = ({ kind }: ResponseContent): boolean => kind !== "anyBody";

function compareContents(old: Response, now: Response, status: string, unit: ComparisonUnit, comparer: Comparer): void {
  const { found } = comparer;
  const location = startOf(unit, now.at, ` response ${status} body`, isSuccess(old) ? ["data"] : ["error", "body"]);
  const { pairs, added, removed } = pairUp(
    old.contents.filter(isPromised),
    now.contents.filter(isPromised),
    ({ type }) => type,
    ({ type }) => essenceOf(type),
    readerOf,
  );
  for (const [before, after] of pairs) {
    if (essenceOf(before.type) !== essenceOf(after.type))
      found.add("response-media-changed", location, `Now comes as ${after.type}, not as ${before.type}`);
    comparer.compare(before.shape, after.shape, location);
  }
  for (const { type } of added) found.add("response-media-added", location, `May now come as ${type}`);
  for (const content of removed) {
    // The client asks for JSON first, so its callers count on that.
    const spare = pairs.length > 0 && readerOf(content) !== "json";
    found.add(spare ? "spare-media-removed" : "response-media-removed", location, `No longer comes as ${content.type}`);
  }
}
