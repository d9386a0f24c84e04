/** One action of an OpenAPI Overlay, valid in 1.0 and 1.1. Actions have to be applied in the order given. */
export type Action = {
  /** The value of `x-document`. Empty for the spec's root document. */
  readonly document: string;
  /** An RFC 9535 JSONPath. */
  readonly target: string;
  readonly description: string;
} & ({ readonly update: unknown } | { readonly remove: true });
