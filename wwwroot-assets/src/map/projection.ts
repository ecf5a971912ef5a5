import L from "leaflet";
import type { Place } from "./types";

export type Xy = [x: number, y: number];

/** Puts the world on a unit square, with y downwards. */
export interface Projection {
  name: "mercator" | "north" | "south";
  wraps: boolean;
  crs: L.CRS;
  forward(lat: number, lon: number): Xy;
  /** Where true north points on the screen, in degrees clockwise from up. Every projection here keeps angles. */
  northAt(lon: number): number;
}

const radians = Math.PI / 180;
const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

function define(name: Projection["name"], forward: Projection["forward"], inverse: (xy: L.Point) => Place): Projection {
  const wraps = name === "mercator";
  const crs = L.Util.extend({}, L.CRS.Earth, {
    wrapLng: wraps ? [-180, 180] : undefined,
    transformation: new L.Transformation(1, 0, 1, 0),
    projection: {
      bounds: L.bounds([0, 0], [1, 1]),
      project: ({ lat, lng }: L.LatLng) => L.point(forward(lat, lng)),
      unproject: (xy: L.Point) => L.latLng(inverse(xy).lat, inverse(xy).lon),
    },
  });
  const turn = { mercator: 0, north: -1, south: 1 }[name];
  return { name, wraps, crs, forward, northAt: (lon) => turn * lon };
}

/** Web Mercator, so tiles fit, but carried on past 85° so that a polar position is not drawn at the wrong latitude. */
const mercator = define(
  "mercator",
  (lat, lon) => [lon / 360 + 0.5, 0.5 - Math.atanh(Math.sin(clamp(lat, -89.9, 89.9) * radians)) / (2 * Math.PI)],
  ({ x, y }) => ({ lat: Math.asin(Math.tanh((0.5 - y) * 2 * Math.PI)) / radians, lon: (x - 0.5) * 360 }),
);

/** Polar stereographic. The far pole is at infinity, so the other hemisphere is cut short. */
const polar = (name: "north" | "south", side: number) =>
  define(
    name,
    (lat, lon) => {
      const radius = Math.tan((45 - Math.max(-60, side * lat) / 2) * radians) / 4;
      return [0.5 + radius * Math.sin(lon * radians), 0.5 + side * radius * Math.cos(lon * radians)];
    },
    ({ x, y }) => ({
      lat: side * (90 - (2 * Math.atan(Math.hypot(x - 0.5, y - 0.5) * 4)) / radians),
      lon: Math.atan2(x - 0.5, side * (y - 0.5)) / radians,
    }),
  );

export const projections = { mercator, north: polar("north", 1), south: polar("south", -1) };

export const bestFor = (lat: number): Projection => projections[lat > 80 ? "north" : lat < -80 ? "south" : "mercator"];
