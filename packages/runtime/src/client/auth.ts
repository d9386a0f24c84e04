import { refuse } from "./failures.js";
import type { ByName, Call, Draft, Scheme } from "./operation.js";
import type { Login } from "./options.js";
import { cookieText } from "./parameter-styles.js";
import { setHeader } from "./request.js";
import { own, wellFormed } from "./values.js";

/** Alternatives, each of which needs all its schemes. */
export function security(alternatives: readonly ByName<Scheme>[]): (call: Call, draft: Draft) => Promise<Draft> {
  return (call, draft) => authorize(call, draft, alternatives);
}

/** A copy of the draft with the credentials of the first alternative that has them all, or else the draft itself. */
async function authorize(call: Call, draft: Draft, alternatives: readonly ByName<Scheme>[]): Promise<Draft> {
  for (const alternative of alternatives) {
    const signed = { ...draft, headers: Object.assign({}, draft.headers) };
    // An empty alternative allows anonymous calls, but does not stop a later one from being used.
    let credential: unknown;
    for (const [name, scheme] of Object.entries(alternative)) {
      call.writing = `auth.${name}`;
      credential = own(call.options.auth, name);
      if (typeof credential === "function") credential = await credential();
      if (!credential) break;
      call.secrets.push(...scheme(credential, signed));
    }
    if (credential) return signed;
  }
  return draft;
}

/** Anything but a string would be sent as `[object Object]`. */
function textOf(credential: unknown): string {
  return typeof credential === "string" ? credential : refuse("must be a string");
}

function authorization(scheme: string, token: string, draft: Draft): string[] {
  setHeader(draft, "authorization", `${scheme} ${token}`);
  return [token];
}

/** Also serves OAuth 2 and OpenID Connect. */
export const bearer: Scheme = (token, draft) => authorization("Bearer", textOf(token), draft);

export const basic: Scheme = (login, draft) => {
  const { username, password } = login as Partial<Login>;
  if (typeof username !== "string" || typeof password !== "string") return refuse("must be { username, password }");
  if (username.includes(":")) refuse("has a colon in its username");
  const pair = wellFormed(`${username}:${password}`);
  const token = btoa(Array.from(new TextEncoder().encode(pair), (byte) => String.fromCharCode(byte)).join(""));
  // Some APIs take their key as the username.
  return [...authorization("Basic", token, draft), pair, password, username];
};

export function httpAuth(scheme: string): Scheme {
  return (token, draft) => authorization(scheme, textOf(token), draft);
}

export function apiKeyInHeader(name: string): Scheme {
  return (credential, draft) => {
    const key = textOf(credential);
    setHeader(draft, name, key);
    return [key];
  };
}

export function apiKeyInQuery(name: string): Scheme {
  return (credential, draft) => {
    const key = textOf(credential);
    const encoded = encodeURIComponent(key);
    draft.query = [...draft.query, `${encodeURIComponent(name)}=${encoded}`];
    // The URL parser also escapes apostrophes.
    return [key, encoded, encoded.replaceAll("'", "%27")];
  };
}

/** The key is sent as the server issued it, without percent-encoding. Browsers send their own cookies instead. */
export function apiKeyInCookie(name: string): Scheme {
  return (credential, draft) => {
    const key = cookieText(textOf(credential));
    draft.cookies = [...draft.cookies, `${name}=${key}`];
    return [key];
  };
}
