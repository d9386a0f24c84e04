// What query.ts calls, besides the keys.
export * from "./query-infinite.js";
export * from "./query-invalidation.js";
export * from "./query-options.js";
