// The line that is printed for a request. A credential may have any name, so it shows no query and no value.
import { replaceControlCharacters } from "../diagnostics/frame.js";
import type { Call } from "./load.js";

type Issue = NonNullable<Call["issues"]>[number];

export interface Exchange {
  readonly method: string;
  /** Without the query. */
  readonly path: string;
  /** Absent if the answer was not delivered. */
  readonly status?: number | undefined;
  readonly operation?: string | undefined;
  /** How the request breaks the spec. */
  readonly issues?: readonly Issue[] | undefined;
  /** Any other cause of a failure. */
  readonly reason?: string | undefined;
}

const SHOWN_ISSUES = 3;
/** What a check saw, unless it only names the kind; and what a parser said, which quotes the text. */
const QUOTED = /, got (?!(?:nothing|null|an array|an object|no content type)$).*|(?<=^is not valid [^:]*):.*/s;

function describe({ path, message, expected }: Issue): string {
  const isAboutMediaType = expected === undefined && path.join() === "body" && message.startsWith("expected ");
  return `${path.join(".")}: ${isAboutMediaType ? message : message.replace(QUOTED, "")}`;
}

export function requestLine({ method, path, status, operation, issues = [], reason }: Exchange): string {
  const more = issues.length > SHOWN_ISSUES ? [`and ${issues.length - SHOWN_ISSUES} more`] : [];
  const why = reason ?? [...issues.slice(0, SHOWN_ISSUES).map(describe), ...more].join("; ");
  return replaceControlCharacters(
    [method, path, status ?? "---", operation, why && `- ${why}`].filter(Boolean).join(" "),
  );
}
