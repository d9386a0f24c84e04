import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { createProject } from "../support/index.js";
import { shopSpec } from "../support/shop.js";

const prelude = (folder: string): string => `import * as api from "./${folder}/index.js";
declare const client: ReturnType<typeof api.createClient>, text: string, count: number;
declare const user: api.User, team: api.Team, order: api.Order, invoice: api.Invoice;
declare function is<T>(value: T): void;
`;

/** Written without a thought of brands. */
const APPLICATION = `
declare function useState<S>(first: S | (() => S)): [S, (next: S | ((last: S) => S)) => void];
type UserKey = api.User["id"];
for (const id of ["me", text, \`u\${count}\`, user.id, order.userId ?? ""]) api.getUser(client, { path: { id } });
api.getOrder(client, { path: { id: order.id + 1 } });
api.getInvoice(client, { path: { id: 7n } });
is<api.Team>({ id: "t", userIds: [text, user.id] });
is<api.Order[]>([{ id: 1, userId: null }, { ...order, userId: text }]);
is<boolean[]>([user.id === "me", user.id === text, order.id === 0, invoice.id > 1n, order.userId === user.id]);
switch (user.id) { case "me": case text: break; }
switch (order.id) { case 1: break; }
const byText: Record<string, number> = { [user.id]: 1 };
const byKey: Record<UserKey, number> = { me: 1, ...byText };
const byOrder: Record<api.Order["id"], string> = { [order.id]: "a" };
is<(number | undefined)[]>([byText[user.id], byKey[text], byKey["me"], ...Object.values(byKey), [1][order.id]]);
is<Record<number, string>>(byOrder);
new Map([[user.id, user]]).get(text);
new Map<string, number>().set(user.id, 1);
is<Set<string>>(new Set([user.id]).add("me"));
is<boolean[]>([[user.id].includes(text), ["me"].includes(user.id), user.id in byText]);
let [id, next, big] = [user.id, order.id, invoice.id];
id = "x"; next++; big *= 2n;
is<[string, number, bigint]>([id, next, big]);
useState(user.id)[1]("");
useState(order.id)[1]((last) => last + 1);
useState<string | null>(null)[1](order.userId);
is<\`/orders/\${number}\`>(\`/orders/\${order.id}\`);
declare const owner: UserKey | api.User | null, either: UserKey | api.Order["id"];
is<string | undefined>(typeof owner === "string" ? owner.trim() : owner?.name);
is<string | null>(owner && typeof owner === "object" ? owner.id : owner);
is<string>(typeof either === "number" ? either.toFixed() : either.trim());
is<Partial<api.User>>({ id: text });
is<(id: UserKey) => void>((id: string) => id);
is<(id: string) => void>((id: UserKey) => id);
is<"a" | "b">(user.id as "a" | "b");
`;

const MIX_UPS = `
declare const sku: api.Sku, admin: api.AdminId, staff: api.StaffId, sameName: api.$Brand<string, "UserId">;
is<api.UserId[]>([sameName, api.UserId("a")]);
is<api.StaffId>(admin);
is<boolean>(admin === staff);
${[
  "api.getUser(client, { path: { id: team.id } })",
  "is<boolean>(user.id === team.id)",
  "switch (user.id) { case team.id: }",
  "is<api.Order>({ id: 1, userId: team.id })",
  "[user.id].includes(team.id)",
  "new Map([[user.id, user]]).get(team.id)",
  "is<api.UserId>(sku)",
  "is<api.TeamId>(admin)",
  "is<api.AdminId>(staff)",
  "is<api.Sku>(text)",
  "is<typeof sameName>(user.id)",
]
  .map((line) => `// @ts-expect-error\n${line};`)
  .join("\n")}
`;

const soft = { "x-brand-soft": true };
const spec = shopSpec({ Sku: { type: "string", "x-brand": true } });
const project = createProject({
  "spec.json": spec,
  "plain.ts": prelude("plain") + APPLICATION,
  "soft.ts": prelude("soft") + APPLICATION,
  "mixed.ts": `${prelude("soft")}is<unknown>([count, order, invoice]);${MIX_UPS}`,
  "admin.json": {
    overlay: "1.0.0",
    info: { title: "t", version: "1" },
    actions: [
      {
        target: "$.components.schemas",
        update: {
          AdminId: { allOf: [{ type: "string", "x-brand": "StaffId", ...soft }], "x-brand": "AdminId", ...soft },
        },
      },
    ],
  },
});

beforeAll(async () => {
  const flags = ["--int64", "bigint"];
  await project.generate({ out: "plain", flags });
  const more = ["--soft-brands", "--emit", "query,paths", "--overlay", "admin.json"];
  await project.generate({ out: "soft", flags: [...flags, ...more] });
});

test.each([
  ["5.4", false],
  ["5.9", true],
  ["7", false],
  ["7", true],
] as const)("only mix-ups fail on TypeScript %s, with exactOptionalPropertyTypes %s", async (typescript, exact) => {
  const compilerOptions = { exactOptionalPropertyTypes: exact, declaration: true };
  expect(await project.compile({ typescript, compilerOptions })).toEqual([]);
});

test("a hover and the first line of an error name the brands", () => {
  const file = project.path("editor.mts");
  const text = `${prelude("soft")}api.getUser(client, { path: { id: team.id } });\nuser.id;`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
  });
  const hover = service.getQuickInfoAtPosition(file, text.length - 2);
  expect(ts.displayPartsToString(hover?.displayParts)).toMatch(/id: (?:api\.)?UserId$/);
  const errors = service
    .getSemanticDiagnostics(file)
    .map((it) => ts.flattenDiagnosticMessageText(it.messageText, "\n"));
  const lines = errors.join("\n").split("\n");
  expect(lines[0]).toBe("Type 'TeamId' is not assignable to type 'UserId'.");
  expect(lines.length).toBeLessThanOrEqual(5);
});
