// Loaded only by a map on which an area can be drawn.
import "@geoman-io/leaflet-geoman-free";
import L from "leaflet";
import { wrap } from "./coordinates";

/** The ring as drawn, moved as a whole to the first copy of the world. */
function toGeoJson(polygon: L.Polygon): string {
  const corners = (polygon.getLatLngs() as L.LatLng[][]).flat();
  const west = Math.min(...corners.map(({ lng }) => lng));
  const round = (degrees: number) => Number(degrees.toFixed(5));
  const ring = corners.map(({ lat, lng }) => [round(lng + wrap(west) - west), round(lat)]);
  return JSON.stringify({ type: "Polygon", coordinates: [[...ring, ring[0]]] });
}

export class Drawing {
  private polygon?: L.Polygon;

  constructor(
    private readonly map: L.Map,
    private readonly drawn: (geoJson: string | null) => void,
    /** Otherwise the polygon leaves the map once it is finished. */
    staysToEdit: boolean,
  ) {
    // Geoman attaches itself only to maps that are made after it has loaded.
    if (!map.pm) {
      L.PM.reInitLayer(map as unknown as L.Layer);
    }
    map.on("pm:create", ({ layer }) => {
      const polygon = layer as L.Polygon;
      this.polygon?.remove();
      this.polygon = polygon;
      if (!staysToEdit) {
        polygon.remove();
        drawn(toGeoJson(polygon));
        return;
      }
      polygon.pm.enable({ allowSelfIntersection: false });
      polygon.on("pm:edit", () => drawn(toGeoJson(polygon)));
      drawn(toGeoJson(polygon));
    });
  }

  get active(): boolean {
    return this.map.pm.globalDrawModeEnabled();
  }

  /** An earlier drawing stays until the new one is finished. */
  start(): void {
    this.map.pm.disableDraw();
    this.map.pm.enableDraw("Polygon", { allowSelfIntersection: false, snappable: false });
  }

  clear(): void {
    this.map.pm.disableDraw();
    this.polygon?.remove();
    this.polygon = undefined;
    this.drawn(null);
  }
}
