// The server that `scenario/steps.ts` calls, and what the steps have to give.
import { expect } from "vitest";
import { type RecordedRequest, type Reply, type Server, startServer } from "../../support/index.js";
import type { HOSTS } from "./hosts.js";
import { type HostProject, projectIn } from "./project.js";

const EVENTS = ['data: {"text":"one"}\n\n', 'data: {"text":"twö"}\n\n'];

/** Each part as its name, its filename, its type and its bytes in hexadecimal. */
function partsOf({ headers, bytes }: RecordedRequest): unknown {
  const boundary = /boundary=(.+)/.exec(headers["content-type"] ?? "")?.[1];
  if (!boundary) return `no multipart: ${bytes}`;
  const parts = bytes.toString("latin1").split(`--${boundary}`).slice(1, -1);
  return parts.map((part) => {
    const [head = "", content = ""] = part.split("\r\n\r\n");
    const fields = [/ name="(.*?)"/, /filename="(.*?)"/, /content-type: (.*)/i].map(
      (field) => field.exec(head)?.[1] ?? "",
    );
    return [...fields, Buffer.from(content.slice(0, -2), "latin1").toString("hex")];
  });
}

export function fileParts(filename: string, type: string, content: string | number[]): unknown {
  return [
    ["file", filename, type, Buffer.from(content).toString("hex")],
    ["caption", "", "", Buffer.from("Café").toString("hex")],
  ];
}

/** `other` answers what is no part of the API, such as a browser's page. */
export function startBackend(other: (request: RecordedRequest) => Reply = () => ({ status: 404 })): Promise<Server> {
  let attempts = 0;
  return startServer((request) => {
    const { url, headers, body, bytes } = request;
    const replies: Record<string, () => Reply> = {
      "/notes/missing": () => ({ status: 404, json: { text: "gone" } }),
      "/notes/wrong": () => ({ json: { text: 1 } }),
      "/notes/whoami": () => ({
        json: { text: Buffer.from(headers.authorization?.slice(6) ?? "", "base64").toString() },
      }),
      "/notes/slow": () => ({ then: "hang" }),
      "/notes/private": () =>
        headers.authorization === "Bearer fresh" ? { type: "application/json", body } : { status: 401 },
      "/notes/flaky": () => (++attempts < 3 ? { status: 503 } : { json: { text: `attempt ${attempts}` } }),
      "/upload": () => ({ json: partsOf(request) }),
      "/bytes": () => ({ type: "application/octet-stream", body: bytes }),
      "/text/utf-8": () => ({ type: "text/plain; charset=utf-8", body: "Café 🐈" }),
      "/text/iso-8859-1": () => ({ type: "text/plain; charset=iso-8859-1", body: Buffer.from("Café", "latin1") }),
      "/events/two": () => ({ type: "text/event-stream", chunks: EVENTS }),
      "/events/endless": () => ({ type: "text/event-stream", chunks: EVENTS, then: "hang" }),
      "/lines": () => ({ type: "application/jsonl", chunks: ['{"text":"one"}\n{"te', 'xt":"twö"}\n'] }),
    };
    return replies[url]?.() ?? (url.startsWith("/notes/") ? { json: { text: url } } : other(request));
  });
}

const NOTES = [{ text: "one" }, { text: "twö" }];
const EVENT_ITEMS = NOTES.map((data) => expect.objectContaining({ data }));

export const EXPECTED: Readonly<Record<string, unknown>> = {
  json: { text: "/notes/a%20b?tags=%C3%A9&tags=%26" },
  declaredError: expect.stringMatching(/^http: .*404/),
  invalidResponse: expect.stringMatching(/^invalid-response: .*text/),
  basicAuth: { text: "zoë:pw" },
  inTime: { text: "/notes/quick" },
  timeout: expect.stringMatching(/^timeout: /),
  abort: expect.stringMatching(/^aborted: /),
  renewal: { text: "Café 🐈" },
  renewalWithTimeout: { text: "Café 🐈" },
  retry: { text: "attempt 3" },
  multipart: fileParts("a.txt", "text/plain", "Hello"),
  multipartBytes: fileParts("blob", "application/octet-stream", [0, 255, 128]),
  bytes: [0, 255, 128],
  blob: [0xc3, 0xa9],
  text: "Café 🐈",
  latin1: "Café",
  events: EVENT_ITEMS,
  endlessEvents: EVENT_ITEMS,
  lines: NOTES,
};

/** A project with `steps.ts` and its client. */
export async function scenarioIn(
  host: keyof typeof HOSTS,
  files: Record<string, string | object>,
): Promise<HostProject> {
  const project = await projectIn(host, files);
  project.copy("scenario", ".");
  await project.generate({ spec: "openapi.yaml" });
  return project;
}
