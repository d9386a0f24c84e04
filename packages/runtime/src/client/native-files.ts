import { own } from "./values.js";

/** A file on the device, in React Native. On any other platform the call is an `invalid-request`. */
export interface NativeFile {
  uri: string;
  name: string;
  type: string;
}

export function isNativeFile(value: unknown): value is NativeFile {
  return ["uri", "name", "type"].every((key) => typeof own(value, key) === "string");
}
