import assert from "node:assert/strict";
import test from "node:test";
import { format } from "../src/map/coordinates";
import { parsePosition } from "../src/map/parse-position";

const understood = [
  "N54°12.0' W021°30.0'",
  "54.2, -21.5",
  "54.2 −21.5",
  "(54.2, -21.5)",
  "5412n 02130w",
  "541200N0213000W",
  "54,2; -21,5",
  "54°12'00\"N 21°30'00\"W",
  "W021 30 N54 12",
];
for (const typed of understood) {
  test(`${typed} is understood`, () => assert.equal(format(parsePosition(typed)), "N54°12.0' W021°30.0'"));
}

for (const typed of ["", "54.2", "91, 0", "0, 181", "N54 61 W021 30", "-54N 21W", "54N 21N", "EGLL"]) {
  test(`"${typed}" is refused`, () => assert.equal(parsePosition(typed), undefined));
}

test("every position that the map writes is read back to a tenth of a minute", () => {
  for (let step = 0; step < 500; step++) {
    const place = { lat: ((step * 37.137) % 180) - 90, lon: ((step * 91.719) % 360) - 180 };
    const read = parsePosition(format(place));
    assert.ok(Math.abs(read.lat - place.lat) < 1 / 600 && Math.abs(read.lon - place.lon) < 1 / 600, format(place));
  }
});
