// The finer coast for a map that is zoomed in. Its tiles, made by build/coast.mjs, are fetched as they come into view.
import { wrap } from "./coordinates";
import { atOnce } from "./downloads";
import { Figure } from "./figure";
import type { Painter } from "./painter";
import type { Place } from "./types";

export interface Coast {
  land: Figure[];
  borders: Figure[];
}

const tileDegrees = 30;
const unitsPerDegree = 1000;
const fromZoom = 6.5;
const retryMs = 10_000;
const tiles = new Map<string, Coast | "asked">();

function decode(steps: number[]): Place[] {
  const places: Place[] = [];
  let [x, y] = [0, 0];
  for (let index = 0; index < steps.length; index += 2) {
    x += steps[index] ?? 0;
    y += steps[index + 1] ?? 0;
    places.push({ lon: x / unitsPerDegree, lat: y / unitsPerDegree });
  }
  return places;
}

/** Where a ring runs along the edge of its tile it is no coast. */
function shore(places: Place[]): Figure {
  const isCut = (one: number, other: number | undefined) => one === other && one % tileDegrees === 0;
  const cuts = new Set<number>();
  places.forEach(({ lat, lon }, index) => {
    if (isCut(lon, places[index - 1]?.lon) || isCut(lat, places[index - 1]?.lat)) {
      cuts.add(index);
    }
  });
  return new Figure(places, cuts);
}

async function load(name: string): Promise<void> {
  const response = await fetch(`dist/coast/${name}.json`);
  if (!response.ok) {
    throw new Error(`It answered ${response.status}`);
  }
  const { land, borders }: Record<keyof Coast, number[][]> = await response.json();
  tiles.set(name, { land: land.map(decode).map(shore), borders: borders.map((line) => new Figure(decode(line))) });
  dispatchEvent(new Event("ladr:reference"));
}

function tile(name: string): Coast | undefined {
  if (!tiles.has(name)) {
    tiles.set(name, "asked");
    atOnce(load(name)).catch((cause) => {
      setTimeout(() => tiles.delete(name), retryMs);
      console.warn("Part of the finer coast could not be loaded, and will be tried again.", cause);
    });
  }
  const held = tiles.get(name);
  return held === "asked" ? undefined : held;
}

/** The coast in view. Nothing while the map is zoomed out or polar, or until every tile has come. */
export function fineCoast(painter: Painter): Coast | undefined {
  if (painter.zoom < fromZoom || !painter.projection.wraps) {
    return undefined;
  }
  const edge = (degrees: number) => Math.floor(degrees / tileDegrees) * tileDegrees;
  const [topLeft, bottomRight] = [painter.placeAt(0, 0), painter.placeAt(painter.width, painter.height)];
  const inView: (Coast | undefined)[] = [];
  for (let west = edge(topLeft.lon); west <= bottomRight.lon; west += tileDegrees) {
    for (let south = edge(bottomRight.lat); south <= Math.min(topLeft.lat, 89); south += tileDegrees) {
      inView.push(tile(`${wrap(west)}_${south}`));
    }
  }
  const held = inView.filter((coast) => coast !== undefined);
  if (held.length < inView.length) {
    return undefined;
  }
  return { land: held.flatMap((coast) => coast.land), borders: held.flatMap((coast) => coast.borders) };
}
