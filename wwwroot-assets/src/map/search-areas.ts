// The selected event's search areas.
import { readFeatures } from "./features";
import type { Figure } from "./figure";
import type { Painter, Pen } from "./painter";
import type { MapSearchArea, Place } from "./types";

export interface SearchArea extends MapSearchArea {
  rings: Figure[];
}

const pens: Record<MapSearchArea["kind"], Pen> = {
  likely: { colour: "search", width: 2 },
  "later-beacon": { colour: "search", width: 2 },
  datum: { colour: "search", width: 2 },
  drift: { colour: "search", width: 3 },
  unfixed: { colour: "search", width: 2, dash: [3, 3] },
  glide: { colour: "search", width: 1.5, dash: [8, 5] },
  endurance: { colour: "search", width: 1.5, dash: [1.5, 4] },
};

export function readSearchArea(area: MapSearchArea): SearchArea {
  return { ...area, rings: readFeatures(JSON.parse(area.geoJson)).flatMap((feature) => feature.rings) };
}

export function placesOf(area: SearchArea | undefined): Place[] {
  return area?.rings.flatMap((ring) => ring.places) ?? [];
}

export function paintSearchAreas(painter: Painter, areas: SearchArea[]): void {
  for (const area of areas) {
    if (area === areas[0]) {
      painter.fill(area.rings, "search", 0.16);
    }
    painter.stroke(area.rings, pens[area.kind]);
  }
}

export function labelSearchAreas(painter: Painter, areas: SearchArea[]): void {
  for (const area of areas) {
    for (const [x, y] of painter.spots(area)) {
      painter.label(area.label, [x, y - 11], { colour: "search", size: 12, weight: 650 });
    }
  }
}
