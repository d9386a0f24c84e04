import type { Response, ResponseContent } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import { pairUp } from "../pairing.js";
import type { ShapeComparer } from "../shapes/comparer.js";
import { type Site, startOf, type Unit } from "../site.js";
import { essenceOf } from "./serialization.js";

/** The response that a client reads a status as, when it does not declare that very status. */
function coverOf(response: Response, declared: readonly Response[]): Response | undefined {
  const range = isSuccess(response) ? "2XX" : `${response.status.charAt(0)}XX`;
  const fallback = isSuccess(response) ? undefined : declared.find(({ status }) => status === "default");
  return declared.find(({ status }) => status === range) ?? fallback;
}

function statusSite(response: Response, unit: Unit): Site {
  const path = isSuccess(response) ? ["status"] : ["error", "status"];
  return startOf(unit, response.at, ` response ${response.declaredAs}`, path);
}

export function compareResponses(
  before: readonly Response[],
  after: readonly Response[],
  unit: Unit,
  comparer: ShapeComparer,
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
      found.add("status-changed", statusSite(old, unit), `The status is now ${now.declaredAs}`, [old.declaredAs]);
    compareResponse(old, now, unit, comparer);
  }
  for (const now of added) {
    const [site, status, cover] = [statusSite(now, unit), now.declaredAs, coverOf(now, before)];
    if (cover) {
      const message = `The status ${status} was added; the old client reads it as ${cover.declaredAs}`;
      found.add(isSuccess(now) ? "status-added" : "covered-status-added", site, message, [status]);
      compareContents(cover, now, now.declaredAs, unit, comparer);
    } else {
      const message = `The status ${status} was added; to the old client it is an unexpected-status`;
      found.add(isSuccess(now) ? "success-status-added" : "status-added", site, message, [status]);
    }
  }
  for (const old of removed) {
    found.add("status-removed", statusSite(old, unit), `The status ${old.declaredAs} was removed`, [old.declaredAs]);
    const cover = coverOf(old, after);
    // A lone success stands for any 2xx in the client, but the server sends only the one.
    if (cover && cover.status === cover.declaredAs) compareContents(old, cover, old.declaredAs, unit, comparer);
  }
}

function compareResponse(old: Response, now: Response, unit: Unit, comparer: ShapeComparer): void {
  const { found } = comparer;
  compareContents(old, now, old.declaredAs, unit, comparer);
  const siteOf = (name: string, at: string): Site => {
    const path = [...(isSuccess(old) ? [] : ["error"]), "headers", name];
    return { ...startOf(unit, at, ` response ${old.declaredAs} headers.${name}`, path), below: name };
  };
  const { pairs, added, removed } = pairUp(old.headers, now.headers, ({ name }) => name.toLowerCase());
  for (const { name, at } of added) found.add("header-added", siteOf(name, at), "The header was added");
  for (const { name, at } of removed) found.add("header-removed", siteOf(name, at), "The header was removed");
  for (const [before, after] of pairs) {
    const site = siteOf(before.name, after.at);
    if (before.name !== after.name) found.add("header-renamed", site, `Is now spelled ${after.name}`);
    if (before.separator && after.separator && before.separator !== after.separator)
      found.add("serialization-changed", site, `Its items are now separated by ${JSON.stringify(after.separator)}`);
    found.docs(before.doc, after.doc, site);
    comparer.compare(before.shape, after.shape, site);
  }
}

const readerOf = ({ kind }: ResponseContent): string => (kind === "jsonOrText" ? "json" : kind);
const isPromised = ({ kind }: ResponseContent): boolean => kind !== "anyBody";

function compareContents(old: Response, now: Response, status: string, unit: Unit, comparer: ShapeComparer): void {
  const { found } = comparer;
  const site = startOf(unit, now.at, ` response ${status} body`, isSuccess(old) ? ["data"] : ["error", "body"]);
  const { pairs, added, removed } = pairUp(
    old.contents.filter(isPromised),
    now.contents.filter(isPromised),
    ({ type }) => type,
    essenceOf,
    readerOf,
  );
  for (const [before, after] of pairs) {
    if (essenceOf(before) !== essenceOf(after))
      found.add("response-media-changed", site, `Now comes as ${after.type}, not as ${before.type}`);
    comparer.compare(before.shape, after.shape, site);
  }
  for (const { type } of added) found.add("response-media-added", site, `May now come as ${type}`);
  for (const content of removed) {
    // The client asks for JSON first, so its callers count on that.
    const spare = pairs.length > 0 && readerOf(content) !== "json";
    found.add(spare ? "spare-media-removed" : "response-media-removed", site, `No longer comes as ${content.type}`);
  }
}
