/** One action of an OpenAPI Overlay. Removing a plain value needs version 1.1. The order matters. */
export type Action = {
  /** The value of `x-document`. Empty for the spec's root document. */
  readonly document: string;
  /** An RFC 9535 JSONPath. */
  readonly target: string;
  readonly description: string;
} & ({ readonly update: unknown } | { readonly remove: true });
