// Server-sent events, by "Interpreting an event stream" in the HTML standard.
import type { Check } from "../checks/context.js";
import type { Decoder } from "./exact-integers.js";
import { isHtml, isJson, typeOf } from "./media-types.js";
import type { Reader, Reading } from "./operation.js";
import { checked, parseJson, unreadable, wrongType } from "./response-readers.js";
import { openStream } from "./stream.js";

interface ServerEvent {
  event: string;
  data: string;
  id?: string;
  retry?: number;
}

/** An event that the stream ends in the middle of is dropped, as the standard demands. */
async function* parseEvents(lines: AsyncIterable<string>): AsyncGenerator<ServerEvent> {
  let data: string[] = [];
  let event = "";
  // The ID holds until the server sends another; a retry time is reported once, with the next event.
  let id = "";
  let retry: number | undefined;
  for await (const line of lines) {
    if (!line) {
      if (data.length) {
        const item: ServerEvent = { event: event || "message", data: data.join("\n") };
        if (id) item.id = id;
        if (retry !== undefined) item.retry = retry;
        retry = undefined;
        yield item;
      }
      data = [];
      event = "";
      continue;
    }
    // A comment begins with a colon, so it is a field without a name, and is ignored like any unknown field.
    const [, field, value = ""] = /^([^:]*):? ?([\s\S]*)/.exec(line) ?? [];
    if (field === "data") data.push(value);
    else if (field === "event") event = value;
    else if (field === "id" && !value.includes("\0")) id = value;
    else if (field === "retry" && /^\d+$/.test(value)) retry = Number(value);
  }
}

function withJsonData(item: ServerEvent, check: Check | undefined, decoder: Decoder | undefined): Reading {
  const wrap = (data: unknown): unknown => ({ ...item, data });
  const { data, issues, unreadable: isMalformed } = parseJson(item.data);
  if (isMalformed)
    return { data: item, unreadable: true, issues: issues?.map((issue) => ({ ...issue, path: ["data"] })) };
  return check && decoder ? decoder(check, wrap(data), item.data, wrap) : checked(wrap(data), check);
}

/**
 * Reads server-sent events; `check` is for the whole event. `format` says what `data` holds. With `"either"`, it is
 * text if the check allows that, and else JSON.
 */
export function events(check?: Check, format: "text" | "json" | "either" = "text", decoder?: Decoder): Reader {
  const read = (item: ServerEvent): Reading => {
    if (format === "json") return withJsonData(item, check, decoder);
    const asText = checked(item, check);
    if (format === "text" || !asText.issues?.length) return asText;
    const asJson = withJsonData(item, check, decoder);
    return asJson.unreadable ? asText : asJson;
  };

  async function* parse(lines: AsyncIterable<string>): AsyncGenerator<Reading> {
    for await (const item of parseEvents(lines)) {
      // OpenAI's end marker, which many APIs have adopted and few specs mention.
      if (format === "json" && item.data === "[DONE]") return;
      yield read(item);
    }
  }

  /** Some servers label events wrongly, so only text without any event is known to be something else. */
  async function* parseMislabelled(lines: AsyncIterable<string>, type: string): AsyncGenerator<Reading> {
    let stray = "";
    let hasFields = false;
    async function* watched(): AsyncGenerator<string> {
      for await (const line of lines) {
        if (line.startsWith("data:")) hasFields = true;
        else if (stray.length < 4096 && !/^(:|event:|id:|retry:|\s*$)/.test(line)) stray += `${line}\n`;
        yield line;
      }
    }
    yield* parse(watched());
    if (stray && !hasFields) yield unreadable(stray, "text/event-stream", type || "other text");
  }

  return async (response, call) => {
    const type = typeOf(response);
    // Read as events, an error page would look like a stream that is merely empty.
    if (isHtml(type) || isJson(type)) return wrongType(response, "text/event-stream");
    const isLabelled = type === "text/event-stream";
    return { data: openStream(call, response, isLabelled ? parse : (lines) => parseMislabelled(lines, type)) };
  };
}
