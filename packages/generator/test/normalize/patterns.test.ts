import { describe, expect, test } from "vitest";
import { speedOf } from "../../src/normalize/patterns/backtracking.js";
import { toJavaScript } from "../../src/normalize/patterns/dialects.js";

const lines = (text: string) => text.trim().split(/\s*\n\s*/);

describe("backtracking", () => {
  test.each(
    lines(String.raw`
      ^([a-zA-Z0-9]+ ?)*$
      ^(a*)*$
      (a+)+b
      ^(a|aa)+$
      ^(ab|a|b)+$
      ^(\w|\d)+$
      ^(\p{L}|é)+$
      ^(\p{L}|\u{20000})+$
      ^(a{1,30}){1,30}$
      ^(a{1,8}){1,8}$
      ^(a|a){40}$
      ^(a?){40}a{40}$
      ^(|){40}$
      ^((a|aa)aa*b){30}$
      ^(.*a){12}$
      ^\d*\d*\d*$
      .*a.*b
      ^(?=(a+)+$)
      (?<=^(a+)+)b
      ^a((b+)+c)?
      ^[a-z]{0,100}[a-z]{0,100}[a-z]{0,100}[a-z]{0,100}$`),
  )("%s is slow", (source) => expect(speedOf(source)).toBe("slow"));

  test.each(
    lines(String.raw`
      ^[a-z]+(-[a-z]+)*$
      ^\S+(\s\S+)*$
      ^\p{L}+(\p{Zs}\p{L}+)*$
      ^[^@\s]+@[^@\s]+\.[^@\s]+$
      ^([0-9a-f]{32})+$
      ^([a-z]+(,|$))+$
      ^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$
      ^((25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(25[0-5]|2[0-4]\d|[01]?\d\d?)$
      ^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$
      ^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$
      ^(?!-)[a-z-]{1,63}(?<!-)$
      ^(?!.*?(.)\1{3})[a-z]*$
      ^([a-z]+ ?)*
      [a-z]+(\.[a-z]+)*@([a-z]([a-z-]*[a-z])?\.)+[a-z]([a-z-]*[a-z])?
      .*\S.*`),
  )("%s is quick", (source) => expect(speedOf(source)).toBe("quick"));

  test.each([String.raw`^(a+)+\1$`, "^((a{1,999}){1,999}){1,999}$"])("%s has no safe matcher", (source) => {
    expect(speedOf(source)).toBe("unmatchable");
  });
});

describe("foreign syntax", () => {
  test.each([
    ["^[a-z&&[^aeiou]]+$", "xyz", "abc"],
    ["^[a-z&&[def]]$", "e", "a"],
    ["^[a-z&&d-f]$", "e", "&"],
    ["^[a-z&&[^b]&&[^c]]$", "a", "c"],
    ["^[^a-z&&[def]]$", "a", "e"],
    ["^[a-d[m-p]]+$", "am", "e"],
    ["^[a-z-[aeiou]]+$", "xyz", "a"],
    [String.raw`^[\p{L}&&[^\p{Lu}]]+$`, "é", "É"],
    ["^[]a]+$", "]a", "b"],
    ["^[^]a]+$", "b", "]"],
    ["^a{,2}$", "aa", "aaa"],
    [String.raw`^\pL+$`, "é", "1"],
    [String.raw`^\e\a\U0001F600$`, "\x1b\x07😀", "ea"],
    ["^[!&&*]+$", "!&*", "a"],
    [String.raw`^[a[\]]+[0-9]\_$`, "[]1_", "b1_"],
    ["^[[A-Z]{2}$", "[A", "aa"],
  ])("%s takes %j and not %j", (written, good, bad) => {
    const source = toJavaScript(written) ?? "";
    const expression = new RegExp(source, source.includes("\\_") ? "" : "u");
    expect([expression.test(good), expression.test(bad)]).toEqual([true, false]);
  });

  test.each(
    lines(String.raw`
      a\Kb
      \N+
      (a)\g1
      \i\c*
      a{1, 5}
      [[:^alpha:]]
      a++`),
  )("%s is not guessed at", (written) => expect(toJavaScript(written)).toBeUndefined());
});
