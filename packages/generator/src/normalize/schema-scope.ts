import type { Place } from "../diagnostics/findings.js";
import type { Located, Reader } from "./reader.js";
import type { Definition } from "./schema.js";

/** Resolves the references of the schema that is being read. */
export interface SchemaScope {
  readonly reader: Reader;
  /** The scope inside a schema, which may bind dynamic anchors. */
  within(source: Located<unknown>): SchemaScope;
  referenced(reference: string, at: Place, keyword?: string): Definition | undefined;
  mapped(nameOrReference: string, at: Place): Definition | undefined;
}
