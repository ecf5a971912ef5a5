import assert from "node:assert/strict";
import test from "node:test";
import { between, circle, format, route } from "../src/map/coordinates";
import { Ruler } from "../src/map/ruler";

test("minutes that round to 60 carry into the degrees", () =>
  assert.equal(format({ lat: 53.99999, lon: -0.00001 }), "N54°00.0' E000°00.0'"));

test("a longitude from another copy of the world is written as in the first", () =>
  assert.equal(format({ lat: -10.5, lon: 190.25 }), "S10°30.0' W169°45.0'"));

test("a route across 180° takes the short way, with no jump in longitude", () => {
  const longitudes = route({ lat: 50, lon: 175 }, { lat: 50, lon: -175 }).map(({ lon }) => lon);
  assert.equal(longitudes.at(-1), 185);
  assert.ok(longitudes.slice(1).every((lon, i) => lon > longitudes[i] && lon - longitudes[i] < 2));
});

test("a long route follows the great circle", () =>
  assert.ok(route({ lat: 50, lon: -60 }, { lat: 50, lon: 0 }).some(({ lat }) => lat > 53.9)));

test("a ring keeps its radius near a pole", () => {
  const centre = { lat: 89.95, lon: 10 };
  assert.ok(circle(centre, 11_112).every((place) => Math.abs(between(centre, place).metres - 11_112) < 1));
});

test("the ruler gives distance and true bearing, and a third click starts again", () => {
  const ruler = new Ruler();
  ruler.toggle();
  ruler.click({ lat: 0, lon: -0.5 });
  ruler.click({ lat: 0, lon: 0.5 });
  assert.equal(ruler.reading, "60.1 NM · 090°T");
  ruler.click({ lat: 1, lon: 1 });
  assert.equal(ruler.reading, "Click the start, then the end");
});
