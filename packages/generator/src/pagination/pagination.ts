/** The keys that lead to a value in a response's body. The body itself has none. */
export type Path = readonly string[];

/** The keys that lead to a value in an operation's arguments, such as `["query", "cursor"]`. */
export type ArgumentPath = readonly [group: "query" | "headers" | "body", ...keys: string[]];

/** How an operation pages. */
export type Pagination = {
  readonly items: Path;
  /** A boolean that says whether more pages follow. */
  readonly hasMore?: Path | undefined;
} & (
  | { readonly style: "cursor"; readonly parameter: ArgumentPath; readonly next: Path }
  | {
      readonly style: "last-item";
      readonly parameter: ArgumentPath;
      /** Within an item. */
      readonly id: Path;
      /** The parameter that pages backwards. */
      readonly before?: ArgumentPath | undefined;
    }
  | {
      readonly style: "offset";
      readonly parameter: ArgumentPath;
      readonly first: number;
      readonly total?: Path | undefined;
    }
  | {
      readonly style: "page";
      readonly parameter: ArgumentPath;
      /** The number of the first page. It is absent only where the response gives its own number, at `current`. */
      readonly first?: number | undefined;
      readonly current?: Path | undefined;
      readonly total?: Path | undefined;
      readonly totalPages?: Path | undefined;
    }
  | { readonly style: "next-url"; readonly next: Path }
  | { readonly style: "link-header" }
);
