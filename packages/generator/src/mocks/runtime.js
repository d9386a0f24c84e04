// The runtime's mocks, bundled into the command. The compiler reads runtime.d.ts in place of this file, because the
// runtime's source lies outside this package and is compiled with other settings.

export { own } from "../../../runtime/src/client/values.ts";
export * as generated from "../../../runtime/src/generated.ts";
export { createMock, factories } from "../../../runtime/src/mocks/index.ts";
export { alternativesOf, coreOf } from "../../../runtime/src/mocks/values/accept.ts";
