// yargs looks for its translations relative to its own file, which in a bundle is some other package's
// folder. Our messages are English, so its messages are too, and no file is read.
import { format } from "node:util";

export default function y18n() {
  const strings = new Map();
  return {
    __: (text, ...values) => format(strings.get(text) ?? text, ...values),
    __n(one, other, count, ...values) {
      const text = strings.get(one)?.[count === 1 ? "one" : "other"] ?? (count === 1 ? one : other);
      return format(text, ...(text.includes("%d") ? [count] : []), ...values);
    },
    getLocale: () => "en",
    setLocale() {},
    updateLocale(replacements) {
      for (const [text, replacement] of Object.entries(replacements)) strings.set(text, replacement);
    },
  };
}
