// yargs measures text only to lay out our help, in which every character is one column wide. The real
// package builds a grapheme segmenter and emoji patterns on import, which every run would pay for.
import { stripVTControlCharacters } from "node:util";

export default function stringWidth(text) {
  return stripVTControlCharacters(text).length;
}
