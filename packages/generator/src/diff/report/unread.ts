// What `diff --project` and `casts` say about the code that they did not read.
import { count } from "../../diagnostics/render.js";

/** The keys are public: see docs/diff.md. */
export const UNREAD = {
  template: "Templates, and the props that they pass",
  language: "Code in another language",
  excluded: "Code that the tsconfig leaves out",
  unchecked: "JavaScript without checkJs, and code under @ts-nocheck",
  import: "Uses of imports whose types cannot be found",
} as const;

export interface Unread {
  readonly reason: keyof typeof UNREAD;
  /** Relative to the working directory. */
  readonly files: readonly string[];
}

export const NOT_READ = "Not read";
const SHOWN = 3;

export function unreadLine({ reason, files }: Unread, show: (text: string) => string): string {
  const more = files.length > SHOWN ? ` and ${files.length - SHOWN} more` : "";
  const what = UNREAD[reason].replace("@ts-nocheck", show);
  return `${what} (${count(files.length, "file")}): ${files.slice(0, SHOWN).map(show).join(", ")}${more}`;
}
