// From the name of a schema to the noun of its entity: `app.dto.UserPublic` is a "user".
import type { Route } from "./routes.js";
import { VIEW_PREFIXES, VIEW_SUFFIXES } from "./vocabulary.js";
import { keyOf, nounOf, singular, wordsOf } from "./words.js";

export type Stemmer = (name: string) => string;

export function stemmerFor(routes: readonly Route[]): Stemmer {
  const selected = new Set(routes.filter(({ uses }) => uses.length > 0).map(({ noun }) => keyOf(noun)));
  const sections = new Set(routes.map(({ section }) => section));
  return (name) => {
    const parts = name.replace(/[.:](?:json\w*|html)\b.*$/, "").split(/[.\\]/);
    let words = wordsOf(parts.pop() ?? "");
    const namespace = nounOf(wordsOf(parts.pop() ?? "").filter((word) => !VIEW_PREFIXES.has(word)));
    // "Request" is dropped from `CreateUserRequest`, which is a view of a user, but not from `PullRequest`.
    const isRequestView = VIEW_PREFIXES.has(words[0] ?? "") || /^(?:create|update|patch)$/.test(words.at(-2) ?? "");
    // Stop at a noun that a path selects: beside `/order-details/{id}`, an `OrderDetail` is not a view of an order.
    while (words.length > 1 && !selected.has(keyOf(nounOf(words)))) {
      const last = singular(words.at(-1) ?? "");
      const relation = words.indexOf("with", 1);
      if (relation > 0) words = words.slice(0, relation);
      else if ((VIEW_SUFFIXES.has(last) && (last !== "request" || isRequestView)) || /^v?\d+$/.test(last)) words.pop();
      else if (VIEW_PREFIXES.has(words[0] ?? "")) words.shift();
      else break;
    }
    // A namespace counts only when the paths have it too, as with `billing.session` and `/billing/sessions`.
    return nounOf(namespace && sections.has(namespace) ? [namespace, ...words] : words);
  };
}
