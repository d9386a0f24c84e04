// The runtime itself, bundled into the command. The compiler reads runtime.d.ts in place of this file, because the
// runtime's source lies outside this package and is compiled with other settings.
export { inspect } from "../../../../runtime/src/checks/context.ts";
export { choose } from "../../../../runtime/src/client/media-types.ts";
export { respond } from "../../../../runtime/src/client/response.ts";
export * as generated from "../../../../runtime/src/generated.ts";
