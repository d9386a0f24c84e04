import type { ByName } from "./operation.js";
import type { Client, ClientOptions } from "./options.js";
import { own } from "./values.js";

/** Variables are not percent-encoded: specs use them for ports, paths and whole origins. */
export function serverUrl(
  options: ClientOptions<object, object> | undefined,
  template: string,
  defaults?: ByName<string>,
): string {
  return template.replace(
    /\{(.*?)\}/g,
    (whole, name: string) => `${own(options?.serverVariables, name) ?? own(defaults, name) ?? whole}`,
  );
}

/** The options without the variables whose values a server does not list, which are meant for another server. */
export function listedVariables(
  options: ClientOptions<object, object> | undefined,
  listed: ByName<readonly string[]>,
): ClientOptions<object, object> {
  const given = Object.entries(options?.serverVariables ?? {});
  const kept = given.filter(
    ([name, value]) => (own(listed, name) as string[] | undefined)?.includes(`${value}`) ?? true,
  );
  return { serverVariables: Object.fromEntries(kept) };
}

export function createClient(options: ClientOptions<object, object> | undefined, defaultServer = ""): Client {
  return { options: { ...options } as ClientOptions, defaultServer };
}

/** An operation's own server. */
export function server(
  template: string,
  variables?: ByName<string>,
  listed: ByName<readonly string[]> = {},
): (client: Client) => string {
  return ({ options, defaultServer }) => {
    const url = serverUrl(listedVariables(options, listed), template, variables);
    const base = options.baseUrl ?? defaultServer;
    if (/^([a-z][\w+.-]*:)?\/\//i.test(url)) {
      // With a custom `baseUrl`, such as a proxy, an operation's own host is not used, so that tokens go nowhere else.
      return base.replace(/\/+$/, "") === defaultServer.replace(/\/+$/, "") ? url : base;
    }
    const [, origin = "", path = "", query = ""] = /^((?:[a-z][\w+.-]*:)?\/\/[^/?]*)?([^?]*)(.*)/i.exec(base) ?? [];
    return origin + (url.startsWith("/") ? "" : path.replace(/\/*$/, "/")) + url + query;
  };
}
