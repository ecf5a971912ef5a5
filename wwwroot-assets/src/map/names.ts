// The names of areas, countries and airports. They give way to every other label.
import type { LayerChoice } from "./backdrop";
import { contains } from "./containment";
import type { MapFeature } from "./features";
import type { Caption, Painter } from "./painter";
import type { Xy } from "./projection";
import { reference } from "./reference";
import { Towns } from "./towns";

const samplePixels = 56;

/** From this zoom an area may fill the view while its usual label lies far outside it. */
const searchesFromZoom = 4;

const pixels = (painter: Painter, feature: MapFeature) => (feature.size / 360) * painter.scale;

function samples(painter: Painter): Xy[] {
  const spots: Xy[] = [];
  for (let x = samplePixels / 2; x < painter.width; x += samplePixels) {
    for (let y = samplePixels / 2; y < painter.height; y += samplePixels) {
      spots.push([x, y]);
    }
  }
  return spots;
}

function fromTheMiddle(spots: Xy[]): Xy[] {
  const mean = (axis: 0 | 1) => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  const [x, y] = [mean(0), mean(1)];
  return spots.toSorted((a, b) => Math.hypot(a[0] - x, a[1] - y) - Math.hypot(b[0] - x, b[1] - y));
}

/** Where in the view each area can be named, the best spot first. It is worked out once for a view. */
class Anchors {
  private view = "";
  private readonly known = new Map<MapFeature, Xy[]>();
  private grid: { spot: Xy; lat: number; lon: number }[] = [];

  of(painter: Painter, area: MapFeature): Xy[] {
    const { lat, lon } = painter.placeAt(0, 0);
    const view = [painter.projection.name, painter.zoom, painter.width, painter.height, lat, lon].join();
    if (view !== this.view) {
      this.view = view;
      this.known.clear();
      const spots = painter.zoom >= searchesFromZoom ? samples(painter) : [];
      this.grid = spots.map((spot) => ({ spot, ...painter.placeAt(...spot) }));
    }
    const anchors = this.known.get(area) ?? this.find(painter, area);
    this.known.set(area, anchors);
    return anchors;
  }

  private find(painter: Painter, area: MapFeature): Xy[] {
    const usual = area.label ? painter.spots(area.label) : [];
    const inside = this.grid.filter((place) => contains(area, place)).map((place) => place.spot);
    return [...usual, ...fromTheMiddle(inside)];
  }
}

export class Names {
  private readonly anchors = new Anchors();
  private readonly towns = new Towns();

  constructor(private readonly layers: LayerChoice) {}

  paint(painter: Painter): void {
    const shown = (layer: "firs" | "srrs" | "countries") => (this.layers.has(layer) ? reference(layer) : []);
    this.nameAreas(painter, shown("firs"), "fir");
    this.nameAreas(painter, shown("srrs"), "srr");
    for (const country of shown("countries")) {
      if (pixels(painter, country) > country.name.length * 6 || painter.zoom >= 6) {
        this.write(painter, country, [{ text: country.name, colour: "name", weight: 450 }]);
      }
    }
    if (this.layers.has("airports") && painter.zoom >= 5) {
      nameAirports(painter);
    }
    if (this.layers.has("countries")) {
      this.towns.paint(painter);
    }
  }

  private nameAreas(painter: Painter, areas: MapFeature[], colour: string): void {
    for (const area of areas.filter((each) => pixels(painter, each) > 48)) {
      const lines: Caption[] = [{ text: area.code || area.name, colour, weight: 650 }];
      if (pixels(painter, area) > 190 && area.code && area.name && area.name !== area.code) {
        lines.push({ text: area.name, colour, size: 10 });
      }
      this.write(painter, area, lines);
    }
  }

  private write(painter: Painter, area: MapFeature, lines: Caption[]): void {
    this.anchors.of(painter, area).some((spot) => painter.block(lines, spot));
  }
}

function nameAirports(painter: Painter): void {
  for (const airport of reference("airports")) {
    for (const [x, y] of airport.label && (airport.large || painter.zoom >= 6) ? painter.spots(airport.label) : []) {
      const text = painter.zoom >= 8 ? `${airport.code} ${airport.name}` : airport.code;
      const hasRoom = painter.isFree(x - 4, y - 4, 8, 8);
      if (hasRoom && painter.label(text, [x + 7, y], { colour: "airport", size: 10, align: "left" })) {
        painter.reserve(x - 4, y - 4, 8, 8);
        painter.context.beginPath();
        painter.context.arc(x, y, 3, 0, 2 * Math.PI);
        painter.ink({ colour: "airport", width: 1.5 });
      }
    }
  }
}
