// React Native names a file on the device by an object, which only its own FormData can send.
import { refuse } from "./failures.js";
import type { Part } from "./multipart-parts.js";
import { isNativeFile } from "./native-files.js";
import type { Payload } from "./operation.js";
import { wellFormed } from "./values.js";

export function nativeForm(parts: readonly Part[]): Payload {
  const form = new FormData();
  for (const { name, content, type } of parts) {
    if (name === undefined) return refuse("holds a { uri } file, which can be sent only as a field of a form");
    // React Native writes the name into its header as it is.
    const key = wellFormed(name).replace(/["\r\n]/g, encodeURIComponent);
    if (typeof content === "string") {
      // This is how React Native's FormData gives a text part a content type.
      form.append(key, (type ? { string: content, type } : content) as string);
    } else if (isNativeFile(content)) {
      form.append(key, { ...content, type } as unknown as Blob);
      // A standard FormData has turned the object into text.
      if (typeof form.getAll?.(key).pop() === "string")
        refuse("holds a { uri } file, which only React Native can send");
    } else {
      refuse("holds a Blob or bytes beside a { uri } file, which React Native cannot send together");
    }
  }
  return {
    type: "multipart/form-data",
    content: async ({ headers }) => {
      // The platform chooses the boundary, so it has to write this header.
      delete headers["content-type"];
      return form;
    },
  };
}
