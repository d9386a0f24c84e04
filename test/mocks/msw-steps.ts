// The calls that are made under MSW both in Node and in a browser, and what they have to give.
import { createProject, type Files, type Project, repositoryPath } from "../support/index.js";

const STEPS = `
  import * as api from "./api/index.js";
  import type { Mock } from "./api/mocks.js";

  export async function steps(mock: Mock, baseUrl?: string) {
    const client = api.createClient({ baseUrl });
    const texts = async () => api.unwrap(await api.listNotes(client)).map(({ text }) => text);

    const path = { noteId: api.unwrap(await api.createNote(client, { body: { text: "Café 🐈" } })).id };
    const read = api.unwrap(await api.getNote(client, { path })).text;
    const listed = (await texts()).includes(read);
    api.unwrap(await api.deleteNote(client, { path }));
    const gone = await api.getNote(client, { path });

    let uploaded: unknown;
    let heard = () => {};
    mock.use({
      upload: ({ body }) => {
        uploaded = [(body.file as File).name, body.file.type, body.copies];
        return { status: 200, body: body.file };
      },
      watchNotes: () => ({
        status: 200,
        body: (async function* () {
          yield { data: mock.put("Note", { text: "one" }) };
          // The stream goes on only once its first event has arrived, so one that is buffered never ends.
          await first;
          yield { data: mock.put("Note", { text: "two" }) };
        })(),
      }),
    });
    const first = new Promise<void>((resolve) => (heard = resolve));
    const file = new File([new Uint8Array([0, 255, 13, 10])], "a.png", { type: "image/png" });
    const echo = api.unwrap(await api.upload(client, { body: { file, copies: 2 } }));
    const events: string[] = [];
    for await (const event of api.unwrap(await api.watchNotes(client))) {
      events.push(api.unwrap(event).data.text);
      heard();
    }

    const controller = new AbortController();
    mock.use({ listNotes: () => new Promise<void>(() => controller.abort()) });
    const aborted = await api.listNotes(client, {}, { signal: controller.signal });

    const statuses = mock.calls.map(({ operation, status }) => [operation, status ?? "none"].join(" "));
    mock.reset();
    return {
      read,
      listed,
      gone: gone.success || gone.error.kind,
      uploaded,
      bytes: [...new Uint8Array(await echo.arrayBuffer())],
      events,
      aborted: aborted.success || aborted.error.kind,
      statuses,
      afterReset: (await texts()).length,
    };
  }
`;

export const EXPECTED: object = {
  read: "Café 🐈",
  listed: true,
  gone: "http",
  uploaded: ["a.png", "image/png", 2],
  bytes: [0, 255, 13, 10],
  events: ["one", "two"],
  aborted: "aborted",
  statuses: [
    ...["createNote 201", "getNote 200", "listNotes 200", "deleteNote 204", "getNote 404"],
    ...["upload 200", "watchNotes 200", "listNotes none"],
  ],
  afterReset: 5,
};

/** A project with MSW, `steps.ts`, and a client with mocks. */
export async function projectWithSteps(files: Files): Promise<Project> {
  const project = createProject({ "steps.ts": STEPS, ...files });
  project.link("msw");
  await project.generate({ spec: repositoryPath("test/specs/mock-hosts.yaml"), flags: ["--emit", "mocks"] });
  return project;
}
