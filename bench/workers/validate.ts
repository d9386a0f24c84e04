// Prints the milliseconds that each validator takes for 1,000 tagged objects.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import { type Loop, race } from "../support/race.js";
import { FAULTS, GOOD, VARIANTS } from "../support/tagged.js";
import { type Valibot, valibotPets } from "../support/valibot-pets.js";
import { type Zod, zodPets } from "../support/zod-pets.js";

export type Times = Record<"is" | "client" | "ajv" | "valibot" | "zod" | "compiledZod" | "parse", number>;

interface Api {
  readonly Pets: { is(value: unknown): boolean };
  createClient(options: object): unknown;
  listPets(client: unknown): Promise<{ success: boolean }>;
}

const api: Api = await import(pathToFileURL(process.argv[2] ?? "").href);
const z: Zod = createRequire(import.meta.url)("zod");
const [zod, compiledZod] = [zodPets(z), z.compile(zodPets(z))];
const v: Valibot = createRequire(import.meta.url)("valibot");
const valibot = valibotPets(v);
const ajv = new Ajv({ discriminator: true }).compile({
  type: "array",
  items: { type: "object", discriminator: { propertyName: "kind" }, oneOf: Object.values(VARIANTS) },
});

// The client's check has no entry of its own, and parsing would drown it. So a real call is handed
// data that is already parsed, and the same call without validation is subtracted.
const PLACEHOLDER = '["parsed"]';
const { parse } = JSON;
let served: unknown;
JSON.parse = (text, reviver): unknown => (text === PLACEHOLDER ? served : parse(text, reviver));
const fetch = async (): Promise<Response> =>
  new Response(PLACEHOLDER, { headers: { "content-type": "application/json" } });
const clientWith = (validate: string): unknown => api.createClient({ baseUrl: "http://127.0.0.1", fetch, validate });
const [strict, unchecked] = [clientWith("strict"), clientWith("off")];

async function verdictsOn(value: unknown): Promise<Record<string, boolean>> {
  served = value;
  return {
    is: api.Pets.is(value),
    client: (await api.listPets(strict)).success,
    ajv: ajv(value),
    valibot: v.safeParse(valibot, value).success,
    zod: zod.safeParse(value).success,
    compiledZod: compiledZod.safeParse(value).success,
  };
}

async function expectAll(wanted: boolean, last: unknown): Promise<void> {
  const verdicts = await verdictsOn(parse(JSON.stringify([...GOOD, last])));
  for (const [name, verdict] of Object.entries(verdicts)) {
    assert.equal(verdict, wanted, `${name} is wrong about ${JSON.stringify(last)}`);
  }
}

const text = JSON.stringify(GOOD);
const data: unknown = parse(text);
served = data;
const calling =
  (client: unknown): Loop =>
  async (count) => {
    for (let i = 0; i < count; i++) assert.ok((await api.listPets(client)).success);
  };
const { checkedCall, uncheckedCall, ...rest } = await race({
  is(count) {
    for (let i = 0; i < count; i++) assert.ok(api.Pets.is(data));
  },
  ajv(count) {
    for (let i = 0; i < count; i++) assert.ok(ajv(data));
  },
  valibot(count) {
    for (let i = 0; i < count; i++) assert.ok(v.safeParse(valibot, data).success);
  },
  zod(count) {
    for (let i = 0; i < count; i++) assert.ok(zod.safeParse(data).success);
  },
  compiledZod(count) {
    for (let i = 0; i < count; i++) assert.ok(compiledZod.safeParse(data).success);
  },
  parse(count) {
    for (let i = 0; i < count; i++) assert.ok(parse(text));
  },
  checkedCall: calling(strict),
  uncheckedCall: calling(unchecked),
});

// Afterwards, so that odd shapes do not colour what the compiler learned.
await expectAll(true, { ...GOOD[0], unknown: true });
for (const fault of FAULTS) await expectAll(false, fault);
console.log(JSON.stringify({ ...rest, client: checkedCall - uncheckedCall } satisfies Times));
