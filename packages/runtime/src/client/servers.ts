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

export function createClient(options: ClientOptions<object, object> | undefined, defaultServer = ""): Client {
  return { options: { ...options } as ClientOptions, defaultServer };
}

/** An operation's own server. */
export function server(template: string, variables?: ByName<string>): (client: Client) => string {
  return ({ options, defaultServer }) => {
    const url = serverUrl(options, template, variables);
    const base = options.baseUrl ?? defaultServer;
    if (/^([a-z][\w+.-]*:)?\/\//i.test(url)) {
      // Whoever points the client at a proxy or a test server has not agreed to send its tokens anywhere else.
      return base.replace(/\/+$/, "") === defaultServer.replace(/\/+$/, "") ? url : base;
    }
    const [, origin = "", path = "", query = ""] = /^((?:[a-z][\w+.-]*:)?\/\/[^/?]*)?([^?]*)(.*)/i.exec(base) ?? [];
    return origin + (url.startsWith("/") ? "" : path.replace(/\/*$/, "/")) + url + query;
  };
}
