import type { ByName } from "./operation.js";
import type { Client, ClientOptions } from "./options.js";
import { own } from "./values.js";

/** Variables are not percent-encoded: specs use them for ports, paths and whole origins. */
function fill(template: string, options: ClientOptions, defaults: ByName<string> | undefined): string {
  return template.replace(
    /\{(.*?)\}/g,
    (whole, name: string) => `${own(options.serverVariables, name) ?? own(defaults, name) ?? whole}`,
  );
}

export function createClient(
  options: ClientOptions<object, object> | undefined,
  serverUrl = "",
  variables?: ByName<string>,
): Client {
  const copy = { ...options } as ClientOptions;
  return { options: copy, defaultServer: fill(serverUrl, copy, variables) };
}

/** An operation's own server. */
export function server(template: string, variables?: ByName<string>): (client: Client) => string {
  return ({ options, defaultServer }) => {
    const url = fill(template, options, variables);
    const base = options.baseUrl ?? defaultServer;
    if (/^([a-z][\w+.-]*:)?\/\//i.test(url)) {
      // Whoever points the client at a proxy or a test server has not agreed to send its tokens anywhere else.
      return base.replace(/\/+$/, "") === defaultServer.replace(/\/+$/, "") ? url : base;
    }
    const [, origin = "", path = "", query = ""] = /^((?:[a-z][\w+.-]*:)?\/\/[^/?]*)?([^?]*)(.*)/i.exec(base) ?? [];
    return origin + (url.startsWith("/") ? "" : path.replace(/\/*$/, "/")) + url + query;
  };
}
