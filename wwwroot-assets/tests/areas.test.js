import assert from "node:assert/strict";
import test from "node:test";
import { contains } from "../src/map/containment";
import { readFeatures } from "../src/map/features";
import { Room } from "../src/map/room";

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const area = (...polygons) => readFeatures({ type: "MultiPolygon", coordinates: polygons })[0];

test("an area holds the places inside it, and not those in its hole", () => {
  const ring = area([box(0, 40, 10, 50), box(4, 44, 6, 46)]);
  const holds = [2, 5, 11].map((lon) => contains(ring, { lat: 45, lon }));
  assert.deepEqual(holds, [true, false, false]);
});

test("an area that is cut at 180° holds both sides, and the cut is not drawn", () => {
  const pacific = area([box(170, 10, 180, 20)], [box(-180, 10, -170, 20)]);
  const holds = [175, -175, 185, 0].map((lon) => contains(pacific, { lat: 15, lon }));
  assert.deepEqual(holds, [true, true, true, false]);
  assert.ok(pacific.rings.every((ring) => ring.undrawn.size > 0));
});

test("a label finds no room where another lies", () => {
  const room = new Room(200, 100);
  room.take(50, 20, 40, 12);
  assert.deepEqual([room.isFree(80, 25, 40, 12), room.isFree(100, 25, 40, 12)], [false, true]);
});
