// TanStack reads a key's type from properties that are named by its own unique symbols, so only its `DataTag` will do.
// Which adapter a project has is not known, and pnpm hides `query-core` behind it. So each is tried, by a type import
// that may fail. That way the file is the same wherever it is generated.

const PACKAGES = [
  "query-core",
  "react-query",
  "vue-query",
  "solid-query",
  "svelte-query",
  "preact-query",
  "angular-query-experimental",
];

// Only a doc comment is copied into a declaration file, and Deno heeds only a line comment.
const tags = PACKAGES.map(
  (name, index) => `/** @ts-ignore The package need not be installed. */
// @ts-ignore
type $Tag${index}<D, E> = import("@tanstack/${name}").DataTag<unknown, D, E>;
`,
);

/** The types that queries' keys have. They are exported so that a user's declarations can name them. */
export const DATA_TAGS = `/* eslint-disable @typescript-eslint/ban-ts-comment */
${tags.join("")}/* eslint-enable @typescript-eslint/ban-ts-comment */
type $Found<Tag> = [unknown] extends [Tag] ? unknown : Tag;

/** A key that tells TanStack the types of its query's data and error. */
export type $DataKey<D, E> = $.QueryKey &
${PACKAGES.map((_, index) => `  $Found<$Tag${index}<D, E>>`).join(" &\n")};
export type $KeyOf<R> = $DataKey<$.Cached<$.DataOf<R>>, $.QueryError<$.ErrorOf<R>>>;
export type $InfiniteKeyOf<R> = $DataKey<$.InfiniteData<R>, $.QueryError<$.ErrorOf<R>>>;
`;
