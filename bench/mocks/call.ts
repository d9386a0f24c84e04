import type { MockPlan } from "../../packages/generator/src/mocks/index.js";
import type { Operation } from "../../packages/generator/src/model/model.js";
import type { Json } from "./judge.js";

/** The client, its mocks, and the factories of arguments. */
export interface Generated {
  readonly api: Json;
  readonly mocks: Json;
  readonly args: Json;
  readonly plan: MockPlan;
}

export const declaresSuccess = ({ responses }: Operation): boolean =>
  responses.some(({ status }) => status.startsWith("2"));

/** An ID that the mock does not have rightly gets a 404, so each is taken from its store. */
function takeStoredIds(given: Json, { name }: Operation, mock: Json, plan: MockPlan): void {
  const { action, parents = [] } = plan.api.operations[name] ?? {};
  for (const { argument, entity, by } of action && "by" in action ? [...parents, action] : parents) {
    const [group = "", key = ""] = argument ?? [];
    if (given[group]?.[key] !== undefined) given[group][key] = mock.all(entity)[0]?.[by] ?? given[group][key];
  }
}

/** Calls an operation through the client on a new mock, and gives the fault if it does not succeed. */
export async function callOperation(
  { api, mocks, args, plan }: Generated,
  operation: Operation,
  index: number,
  seed: number,
  onBody: (text: string) => void,
): Promise<string | undefined> {
  args.seedMocks(seed);
  const given = args[`mockBenchArguments${index}`]();
  const mock = mocks.createMock({ seed });
  takeStoredIds(given, operation, mock, plan);
  const fetch = async (...request: unknown[]): Promise<Response> => {
    const response: Response = await mock.fetch(...request);
    onBody(await response.clone().text());
    return response;
  };
  const result = await api[operation.name](api.createClient({ baseUrl: "http://127.0.0.1", fetch }), given);
  if (!result.success) return `${result.error.message} ${JSON.stringify(mock.calls[0]?.issues?.[0] ?? "")}`;
  if (result.data?.[Symbol.asyncIterator]) {
    for await (const item of result.data) if (item?.success === false) return `stream: ${item.error.message}`;
  }
  return undefined;
}
