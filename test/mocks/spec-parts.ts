import { createProject, documentOf } from "../support/index.js";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const string = (more = {}) => ({ type: "string", ...more });
export const integer = (more = {}) => ({ type: "integer", ...more });
export const list = (items, more = {}) => ({ type: "array", items, ...more });
export const optional = (properties, more = {}) => ({ type: "object", properties, ...more });
export const object = (properties, more = {}) => optional(properties, { required: Object.keys(properties), ...more });
export const content = (schema, type = "application/json") => ({ description: "", content: { [type]: { schema } } });

/** `responses` has a schema, `null` for no body, or a whole Response Object, by status. */
export function operation(operationId, responses, { body, type, parameters = [], ...more } = {}) {
  const responseOf = (it) => (it === null ? { description: "" } : "description" in it ? it : content(it));
  return {
    operationId,
    parameters,
    ...(body && { requestBody: { required: true, ...content(body, type) } }),
    responses: Object.fromEntries(Object.entries(responses).map(([status, it]) => [status, responseOf(it)])),
    ...more,
  };
}

export const inPath = (name, schema, more = {}) => ({ name, in: "path", required: true, schema, ...more });
export const inQuery = (name, schema, more = {}) => ({ name, in: "query", schema, ...more });

/** The client, its pagers and its mocks. `start` gives a new mock, and calls that go through the strict client to it. */
export async function loadMocks(parts, flags = []) {
  const entry = ["index", "pages", "mocks"].map((name) => `export * as ${name} from "./api/${name}.js";`).join("\n");
  const project = createProject({ "spec.json": documentOf(parts), "use.ts": entry });
  await project.generate({ flags: ["--emit", "mocks,pages", ...flags] });
  const { index: api, pages, mocks } = await project.load("use.ts");
  const start = (options) => {
    const mock = mocks.createMock(options);
    const client = api.createClient({ baseUrl: "http://127.0.0.1/base", fetch: mock.fetch });
    const attempt = (name, args, more) => api[name](client, args, more);
    const call = async (name, args) => {
      const result = await attempt(name, args);
      if (!result.success) throw new Error(`${result.error.message} ${JSON.stringify(result.error.body)}`);
      return result.data;
    };
    const status = async (name, args) => attempt(name, args).then((it) => it.status ?? it.error.status);
    return { mock, client, attempt, call, status };
  };
  return { project, api, pages, mocks, start };
}
