// What a generated `mocks.ts` imports. It is no API for hand-written code, and nothing else in the runtime imports it.
export type { ApiDescription, Schemas } from "./description.js";
export {
  type Factories,
  type Factory,
  factories,
  type Overrides,
  type OverridesList,
  type OverridesObject,
  type UnionFactory,
  type Variant,
} from "./factories.js";
export { createMock } from "./mock.js";
export type { Recipe } from "./recipe.js";
export type {
  At,
  Handler,
  Handlers,
  Mock,
  MockCall,
  MockOptions,
  ReceivedArgs,
  Reply,
  ReplyWith,
  Signature,
} from "./types.js";
