// The runtime's own declarations, which the build writes.

export { own } from "../../../runtime/dist/client/values.js";
export * as generated from "../../../runtime/dist/generated.js";
export type * from "../../../runtime/dist/mocks/description.js";
export {
  createMock,
  factories,
  type Mock,
  type MockOptions,
  type Signature,
} from "../../../runtime/dist/mocks/index.js";
export type * from "../../../runtime/dist/mocks/recipe.js";
export { alternativesOf, coreOf } from "../../../runtime/dist/mocks/values/accept.js";
