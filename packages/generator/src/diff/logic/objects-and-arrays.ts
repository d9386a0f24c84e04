// Whether an object or an array can meet a set of facts. It comes down to questions about their members.
import { STRING } from "../../model/shape.js";
import { type Answer, type Ask, every, type Facts, type Formula, fits, not, ofKind, some, TRUE } from "./formula.js";
import { rangeOf } from "./scalars.js";

const NO_TYPES = new Map();
const ofs = (facts: readonly { readonly of: Formula }[]): Formula[] => facts.map(({ of }) => of);

export function solveObject(facts: Facts, ask: Ask): Answer {
  const { met, failed } = facts;
  const absent = new Set(ofKind(failed, "has").map(({ name }) => name));
  const present = new Set([...ofKind(met, "has"), ...ofKind(failed, "property")].map(({ name }) => name));
  const { least, most } = rangeOf(facts, "object");
  if (present.size > most || [...present].some((name) => absent.has(name))) return "no";

  const [others, keys] = [ofKind(met, "others"), ofs(ofKind(met, "keys"))];
  const [properties, misfits] = [ofKind(met, "property"), ofKind(failed, "property")];
  // Without a name, it is a property that nothing mentions and no pattern matches.
  const demandsOn = (name?: string): Formula[] => [
    ...ofs(properties.filter((it) => it.name === name)),
    ...ofs(misfits.filter((it) => it.name === name)).map(not),
    ...ofs(others.filter((it) => name === undefined || (it.patterns.length === 0 && !it.names.includes(name)))),
  ];
  const keyOf = (name?: string): Formula =>
    fits(name === undefined ? STRING : { kind: "enum", values: [name], open: false }, NO_TYPES);
  const canHave = (name: string | undefined, value = TRUE, key = TRUE): Answer => {
    const ofKey = keys.length > 0 || key !== TRUE ? [[keyOf(name), key, ...keys]] : [];
    return every([[...demandsOn(name), value], ...ofKey], (demands) => ask(...demands));
  };
  const mentioned = new Set([...present, ...properties.map(({ name }) => name), ...others.flatMap((it) => it.names)]);
  const candidates = [undefined, ...[...mentioned].filter((name) => !absent.has(name))];
  const matching = ofKind(met, "matching");
  const canMatch = (pattern: string, value: Formula): Answer =>
    ask(value, ...ofs(matching.filter((it) => it.pattern === pattern)));

  if (least > present.size && matching.length === 0) {
    const possible = candidates.filter((name) => canHave(name) !== "no");
    if (!possible.includes(undefined) && possible.length < least) return "no";
  }
  const questions: (() => Answer)[] = [
    ...[...present].map((name) => () => canHave(name)),
    ...ofKind(failed, "keys").map(
      ({ of }) =>
        () =>
          matching.length > 0 ? ask(keyOf(), not(of), ...keys) : some(candidates, (it) => canHave(it, TRUE, not(of))),
    ),
    ...ofKind(failed, "matching").map((it) => () => canMatch(it.pattern, not(it.of))),
    ...ofKind(failed, "others").map(({ names, patterns, of }) => () => {
      const byName = candidates.filter((name) => name === undefined || !names.includes(name));
      const byPattern = matching.filter(({ pattern }) => !patterns.includes(pattern));
      const answers = [some(byName, (it) => canHave(it, not(of))), some(byPattern, (it) => ask(it.of, not(of)))];
      return some(answers, (answer) => answer);
    }),
  ];
  return every(questions, (question) => question());
}

export function solveArray(facts: Facts, ask: Ask): Answer {
  const { met, failed } = facts;
  const [places, tails, misfits] = [ofKind(met, "item"), ofKind(met, "itemsFrom"), ofKind(failed, "item")];
  const [floors, ceilings] = [ofKind(met, "contains"), ofKind(failed, "contains")];
  const range = rangeOf(facts, "array");
  const least = Math.max(range.least, ...floors.map((it) => it.count), ...misfits.map((it) => it.index + 1));
  if (least > range.most) return "no";

  // The last index stands for all that follow it, since the same is asked of them.
  const last = Math.max(0, ...[...places, ...misfits].map((it) => it.index + 1), ...tails.map((it) => it.index));
  const indexes = Array.from({ length: last + 1 }, (_, index) => index);
  const canHold = (index: number, ...more: Formula[]): Answer =>
    index >= range.most
      ? "no"
      : ask(
          ...more,
          ...ofs(places.filter((it) => it.index === index)),
          ...ofs(tails.filter((it) => it.index <= index)),
          ...ofs(misfits.filter((it) => it.index === index)).map(not),
          ...ofs(ceilings.filter(({ count }) => count === 1)).map(not),
        );
  const someItem = (...more: Formula[]): Answer => some(indexes, (index) => canHold(index, ...more));
  const questions: (() => Answer)[] = [
    ...indexes.filter((index) => index < least).map((index) => () => canHold(index)),
    ...floors.map((it) => () => someItem(it.of)),
    ...ofKind(failed, "itemsFrom").map(
      ({ index: from, of }) =>
        () =>
          some([from, ...indexes.filter((index) => index > from)], (index) => canHold(index, not(of))),
    ),
    // To keep the number of matching items under the maximum, one of the required items must fail to match.
    ...ceilings.flatMap((ceiling) =>
      [...floors, { count: least, of: TRUE }]
        .filter(({ count }) => count >= ceiling.count)
        .map((floor) => () => someItem(floor.of, not(ceiling.of))),
    ),
  ];
  return every(questions, (question) => question());
}
