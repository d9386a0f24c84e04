import { departuresIn, nullableOptionalsIn, type Report, type SchemaAtFault } from "./report.js";

function departuresOf(schemas: readonly SchemaAtFault[]): object[] {
  return schemas.flatMap(({ name: schema, departures }) =>
    departures.map((departure) => {
      const { subject, kind, file, line, column, pointer, expected, seen, count, source, unmendable } = departure;
      const operations = departure.operations.map(({ name }) => name);
      return {
        schema,
        subject,
        kind,
        file,
        line,
        column,
        pointer,
        expected,
        seen,
        count,
        operations,
        source,
        unmendable,
      };
    }),
  );
}

/** The shape is public: see docs/verify.md. */
export function jsonReport(report: Report): string {
  const { schemas, unneeded, errors, fix } = report;
  const { responses, departing, ...coverage } = report.coverage;
  const whole = {
    summary: { departures: departuresIn(schemas).length, schemas: schemas.length, responses, departing },
    departures: departuresOf(schemas),
    coverage,
    suggestions: nullableOptionalsIn(report) > 0 ? ["--nullable-optionals"] : [],
    unneededActions: unneeded.map(({ file, line, target, reason }) => ({ file, line, target, reason })),
    errors: errors.map(({ code, message }) => ({ code, message })),
    fix: fix && { ...fix, remaining: departuresOf(fix.remaining) },
  };
  return `${JSON.stringify(whole, null, 2)}\n`;
}
