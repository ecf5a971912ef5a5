import assert from "node:assert/strict";
import test from "node:test";
import { linesThrough } from "../src/map/track";

const fix = (seconds, lon, kind = "normal") => ({ time: seconds * 1000, lat: 10, lon, kind });
const longitudes = (figures) => figures.map(({ places }) => places.map(({ lon }) => lon));

test("the line is dashed where the aircraft was not heard for over three minutes", () => {
  const { solid, dashed } = linesThrough([fix(0, 1), fix(180, 1.25), fix(361, 1.5), fix(400, 1.75)]);
  assert.deepEqual(longitudes(solid), [
    [1, 1.25],
    [1.5, 1.75],
  ]);
  assert.deepEqual(longitudes(dashed), [[1.25, 1.5]]);
});

test("a jump is reached by a dashed line", () =>
  assert.deepEqual(longitudes(linesThrough([fix(0, 1), fix(5, 1.75, "jump")]).dashed), [[1, 1.75]]));

test("a position that is not believed is left out of the line", () => {
  const { solid } = linesThrough([fix(0, 1), fix(5, 40, "aside"), fix(10, 0, "nowhere"), fix(15, 1.25)]);
  assert.deepEqual(longitudes(solid), [[1, 1.25]]);
});

test("a track across 180° is one line", () =>
  assert.deepEqual(longitudes(linesThrough([fix(0, 179.75), fix(60, -179.75)]).solid), [[179.75, 180.25]]));
