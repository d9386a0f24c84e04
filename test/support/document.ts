export interface DocumentParts {
  /** `"2.0"` gives a Swagger document. The default is 3.1. */
  openapi?: string;
  schemas?: object;
  paths?: object;
  /** Components other than schemas. */
  components?: object;
  /** Further top-level fields, such as `servers`. */
  top?: object;
}

/** A whole document around the parts that a test is about. */
export function documentOf(parts: DocumentParts): object {
  const { openapi = "3.1.0", schemas = {}, paths = {} } = parts;
  const info = { title: "Test", version: "1.0.0" };
  return openapi === "2.0"
    ? { swagger: openapi, info, paths, definitions: schemas, ...parts.top }
    : { openapi, info, paths, components: { schemas, ...parts.components }, ...parts.top };
}
