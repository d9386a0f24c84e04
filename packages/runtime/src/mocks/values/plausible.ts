// Values that look right for a property's name or format. Addresses and numbers come from ranges kept for examples.
import type { Random } from "./random.js";

const list = (text: string): string[] => text.split(",");

const FIRST_NAMES = list("Alex,Bao,Carmen,Dara,Emil,Farah,Gita,Hugo,Imani,Jonas,Kenji,Lena,Malik,Noor,Olga,Priya");
const LAST_NAMES = list("Adler,Banda,Costa,Diaz,Eze,Fox,Gupta,Haas,Ito,Khan,Lund,Moreau,Novak,Okoro,Park,Silva");
const ADJECTIVES = list(
  "amber,brisk,calm,deep,early,fresh,golden,hidden,keen,little,misty,noble,quiet,royal,swift,warm",
);
const NOUNS = list(
  "acorn,brook,cedar,dune,ember,fern,grove,harbor,island,lantern,meadow,orchard,pebble,ridge,summit,willow",
);
const CITIES = list("Lisbon,Osaka,Nairobi,Toronto,Lima,Oslo,Pune,Perth");
const COUNTRIES = list("Portugal,Japan,Kenya,Canada,Peru,Norway,India,Australia");

export const HEX = "0123456789abcdef";
export const LOWER_AND_DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

type Write = (random: Random) => string;

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const among =
  (text: string): Write =>
  (random) =>
    random.pick(list(text));
const slug: Write = (random) => `${random.pick(ADJECTIVES)}-${random.inTurn(NOUNS)}`;
const title: Write = (random) => slug(random).split("-").map(capital).join(" ");
const person: Write = (random) => `${random.pick(FIRST_NAMES)} ${random.inTurn(LAST_NAMES)}`;
const handle: Write = (random) => person(random).toLowerCase().replace(" ", ".");
const url: Write = (random) => `https://example.com/${slug(random)}`;
const sentence: Write = (random) => `The ${random.pick(NOUNS)} by the ${slug(random).replace("-", " ")}.`;
const digits: Write = (random) => `${random.between(1, 9999)}`;
const decimal: Write = (random) => `${random.between(1, 499)}.${random.text("0123456789", 2)}`;
const phone: Write = (random) => `+1202555${`0${random.between(100, 199)}`}`;

export const words: Write = (random) => slug(random).replace("-", " ");

/** A moment in 2024, so that data does not depend on the clock. Later events, such as an update, fall in 2025. */
export function moment(random: Random, name: string): Date {
  const year = /updat|modif|end|until|expir|clos|finish|complet|due|last/i.test(name) ? 2025 : 2024;
  return new Date(Date.UTC(year, 0, 1) + random.between(0, 364 * 24 * 60) * 60000);
}

const dateTime = (random: Random, name: string): string => moment(random, name).toISOString().replace(".000", "");

const BY_FORMAT: { readonly [format: string]: (random: Random, name: string) => string } = {
  byte: (random) => `${random.text(`ABCDEFGHIJKLMNOP${LOWER_AND_DIGITS}`, 12)}`,
  date: (random, name) => dateTime(random, name).slice(0, 10),
  "date-time": dateTime,
  time: (random, name) => dateTime(random, name).slice(11),
  duration: (random) => `PT${random.between(1, 59)}M`,
  email: (random) => `${handle(random)}@example.com`,
  hostname: (random) => `${slug(random)}.example.com`,
  ipv4: (random) => `192.0.2.${random.between(1, 254)}`,
  ipv6: (random) => `2001:db8::${random.between(1, 0xffff).toString(16)}`,
  "json-pointer": (random) => `/${random.pick(NOUNS)}`,
  regex: (random) => `^${random.pick(NOUNS)}$`,
  uri: url,
  uuid: (random) => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => random.pick(HEX)),
  decimal,
  int64: digits,
  phone,
};

const SAME_FORMAT: readonly (readonly [RegExp, string])[] = [
  [/^(?:ur[il]|iri|link)/, "uri"],
  [/email/, "email"],
  [/date-?time|timestamp/, "date-time"],
  [/hostname/, "hostname"],
  [/^guid|^uuid/, "uuid"],
  [/^u?int|^long/, "int64"],
  [/^(?:double|float|number|money)/, "decimal"],
  [/^base64/, "byte"],
];

export function byFormat(format: string, name: string, random: Random): string | undefined {
  const known = Object.hasOwn(BY_FORMAT, format) ? format : SAME_FORMAT.find(([test]) => test.test(format))?.[1];
  return known && BY_FORMAT[known]?.(random, name);
}

/** `avatarURL` gives `avatar url`. */
export function spaced(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[^A-Za-z\d]+/g, " ")
    .trim()
    .toLowerCase();
}

/** Each test reads the owner's words, a colon and the property's words. A string is a format. */
const BY_NAME: readonly (readonly [RegExp, Write | string])[] = [
  [/\be ?mails?( address)?$/, "email"],
  [/\b(?:avatar|image|photo|picture|logo|icon|thumbnail)(?: ur[il])?s?$/, (random) => `${url(random)}.png`],
  [/\b(?:ur[il]s?|href|link|website|homepage)$/, "uri"],
  [/\b[ug]uid$/, "uuid"],
  [
    /\b(?:birthday|birth ?date|date of birth)$/,
    (random) => `${random.between(1960, 2004)}-0${random.between(1, 9)}-15`,
  ],
  [/ at$|\b(?:timestamp|date ?time|created|updated|modified)$/, "date-time"],
  [/\bdate$/, "date"],
  [/\b(?:first|given) ?name$/, (random) => random.pick(FIRST_NAMES)],
  [/\b(?:last|family|sur) ?name$/, (random) => random.pick(LAST_NAMES)],
  [/\b(?:user ?name|login|handle|nickname)$/, (random) => handle(random).replace(".", "_")],
  [/\bfile ?name$/, (random) => `${slug(random)}.txt`],
  [/\b(?:host ?name|host|domain(?: name)?)$/, "hostname"],
  [/\b(?:user|person|author|customer|owner|member|contact|employee|profile|full)s?\b.*\bname$|:author$/, person],
  [/\bcountry(?: iso)? code$/, among("PT,JP,KE,CA,PE,NO,IN,AU")],
  [/\bcountry(?: name)?$/, (random) => random.pick(COUNTRIES)],
  [/\b(?:city|town)(?: name)?$/, (random) => random.pick(CITIES)],
  [/\b(?:name|title|label|subject|company)$/, title],
  [/\b(?:description|summary|message|body|text|content|comment|notes?|bio|reason|details?)$/, sentence],
  [/\b(?:phone|mobile|telephone|fax)(?: number)?$/, phone],
  [/\bip(?: address)?$/, "ipv4"],
  [/\b(?:street|address|line ?1)$/, (random) => `${random.between(1, 199)} ${capital(random.pick(NOUNS))} Street`],
  [/\b(?:zip|post(?:al)?)(?: ?code)?$/, (random) => `${random.between(10000, 99999)}`],
  [/\bcurrency(?: code)?$/, among("USD,EUR,JPY,GBP")],
  [/\b(?:language|locale|lang)(?: code)?$/, among("en,fr,ja,pt")],
  [/\btime ?zone$/, among("Europe/Lisbon,Asia/Tokyo,America/Toronto")],
  [/\bcolou?r$/, (random) => `#${random.text(HEX, 6)}`],
  [/\b(?:content|mime|media) ?type$/, among("text/plain,image/png,application/json")],
  [/\bversion$/, (random) => `${random.between(1, 5)}.${random.between(0, 12)}.0`],
  [/\b(?:price|amount|total|cost|balance)$/, decimal],
  [/\b(?:sha|hash|checksum|digest)$/, (random) => random.text(HEX, 40)],
  [/\b(?:token|secret|password|etag)$/, (random) => random.text(LOWER_AND_DIGITS, 20)],
  [/\b(?:slug|key|tags?|category|code)$/, slug],
];

const writers = /* @__PURE__ */ new Map<string, Write | string | undefined>();

export function byName(owner: string, name: string, random: Random): string | undefined {
  const key = `${owner}:${name}`;
  if (!writers.has(key)) {
    const subject = name ? `${spaced(owner)}:${spaced(name)}` : `:${spaced(owner)}`;
    writers.set(key, BY_NAME.find(([test]) => test.test(subject))?.[1]);
  }
  const write = writers.get(key);
  return typeof write === "string" ? byFormat(write, name, random) : write?.(random);
}

const RANGES: readonly (readonly [RegExp, number, number])[] = [
  [/\b(?:lat|latitude)$/, -90, 90],
  [/\b(?:lon|lng|longitude)$/, -180, 180],
  [/\byear$/, 1990, 2025],
  [/\bmonth$/, 1, 12],
  [/\bday$/, 1, 28],
  [/\bage$/, 1, 60],
  [/\b(?:rating|stars|priority|quantity|version)$/, 1, 5],
  [/\bport$/, 1024, 9999],
  [/\b(?:price|amount|cost|balance|cents)$/, 1, 500],
  [/ at$|\b(?:timestamp|created|updated)$/, 1704067200, 1735689600],
  [/\b(?:count|total|size|width|height|weight|score|percent|percentage)$/, 1, 100],
];

export function rangeByName(name: string): readonly [least: number, most: number] | undefined {
  const subject = spaced(name);
  const found = RANGES.find(([test]) => test.test(subject));
  return found && [found[1], found[2]];
}
