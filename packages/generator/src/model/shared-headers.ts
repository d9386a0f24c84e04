// `--shared-header`: a required header that the client's own headers may supply.
import type { Findings } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Operation, Parameter } from "./model.js";
import { mapList, updated } from "./walk.js";

export function shareHeaders(
  operations: readonly Operation[],
  names: readonly string[],
  findings: Findings,
): readonly Operation[] {
  const declared = operations.flatMap(({ parameters }) => parameters.filter((it) => it.in === "header"));
  const spellings = new Set(declared.map(({ name }) => name));
  const known = new Set(declared.map(({ name }) => name.toLowerCase()));
  for (const name of names.filter((it) => !known.has(it.toLowerCase()))) {
    const near = nearest(name, spellings);
    const mend = near ? `Did you mean "${near}"?` : "Remove it from --shared-header.";
    findings.warn("unknown-shared-header", "#", `No operation has a header parameter "${name}".`, mend);
  }
  const shared = new Set(names.map((name) => name.toLowerCase()));
  const share = (parameter: Parameter): Parameter =>
    parameter.in === "header" && parameter.required && shared.has(parameter.name.toLowerCase())
      ? { ...parameter, required: false, isShared: true }
      : parameter;
  return operations.map((operation) => updated(operation, { parameters: mapList(operation.parameters, share) }));
}
