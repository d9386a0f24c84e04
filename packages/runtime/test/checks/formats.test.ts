import { expect, test } from "vitest";
import * as $ from "../../src/checks/formats.js";

const formats = {
  byte: $.isBase64,
  date: $.isDate,
  "date-time": $.isDateTime,
  duration: $.isDuration,
  email: $.isEmail,
  hostname: $.isHostname,
  ipv4: $.isIpv4,
  ipv6: $.isIpv6,
  "json-pointer": $.isJsonPointer,
  regex: $.isRegex,
  time: $.isTime,
  uri: $.isUri,
  "uri-reference": $.isUriReference,
  uuid: $.isUuid,
};

const SAMPLES = {
  date: [["2000-02-29"], ["1900-02-29", "2024-13-01", "2024-04-31", "2024-1-1"]],
  time: [
    ["23:59:60Z", "15:59:60-08:00", "10:00:00.5+02:00"],
    ["12:00:60Z", "10:00:00", "24:00:00Z"],
  ],
  "date-time": [
    ["2024-01-01t00:00:00z", "2024-01-01 00:00:00Z"],
    ["2024-01-01", "2024-01-01T00:00:00"],
  ],
  duration: [
    ["P1W", "P1DT2H", "PT0.5S"],
    ["P", "P1DT", "1D"],
  ],
  email: [
    ["a.b+c@example.com", '"a b"@example.com', "a@[127.0.0.1]"],
    ["a..b@example.com", "@example.com", "a"],
  ],
  hostname: [
    ["example.com", "a-b"],
    ["-a.com", "a..b", ""],
  ],
  ipv4: [["0.10.200.255"], ["256.0.0.1", "01.1.1.1", "1.1.1"]],
  ipv6: [
    ["::", "::ffff:1.2.3.4", "1:2:3:4:5:6:7:8"],
    [":::", "1::2::3", "1:2:3:4:5:6:7", "1.2.3.4"],
  ],
  uri: [
    ["urn:a:b", "https://example.com/a%20b?c#d"],
    ["/relative", "https://example.com/a b", "a:%zz"],
  ],
  "uri-reference": [
    ["", "../a#b"],
    ["a#b#c", "\\a"],
  ],
  uuid: [["123E4567-e89b-12d3-a456-426614174000"], ["123e4567e89b12d3a456426614174000"]],
  byte: [
    ["", "aGk="],
    ["aGk", "a=Gk"],
  ],
  "json-pointer": [
    ["", "/a~1b"],
    ["a", "/~2"],
  ],
  regex: [["^a+$"], ["("]],
};

test.each(Object.keys(formats))("the format %s tells good text from bad", (name) => {
  const [good, bad] = SAMPLES[name];
  expect([...good, ...bad].filter(formats[name])).toEqual(good);
});
