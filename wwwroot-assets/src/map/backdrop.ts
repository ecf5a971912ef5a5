// The context layers: land, boundaries, areas, airports, and an administrator's tile or WMS services.
import L from "leaflet";
import { element } from "../shell/dom";
import { preferences } from "../shell/storage";
import { fineCoast } from "./coast";
import type { MapFeature } from "./features";
import type { Figure } from "./figure";
import { paintGraticule } from "./graticule";
import type { Painter } from "./painter";
import { isImported, reference } from "./reference";
import type { MapBackdrop } from "./types";

export const layerTitles = {
  countries: "Countries and towns",
  graticule: "Graticule",
  firs: "FIRs",
  "fir-buffers": "FIR buffers (80 NM)",
  srrs: "Search and rescue regions",
  "srr-buffers": "Region buffers (80 NM)",
  airports: "Airports",
};

/** Which layers are on. The choice is remembered in the browser. */
export class LayerChoice {
  private readonly on = new Set(preferences.get<string[]>("layers") ?? ["countries", "graticule", "firs", "airports"]);

  has(layer: string): boolean {
    return this.on.has(layer);
  }

  set(layer: string, on: boolean): void {
    this.on[on ? "add" : "delete"](layer);
    preferences.set("layers", [...this.on]);
  }
}

const ringsOf = (features: MapFeature[]) => features.flatMap((feature) => feature.rings);

export function paintLand(painter: Painter): void {
  painter.context.fillStyle = painter.colour("sea");
  painter.context.fillRect(0, 0, painter.width, painter.height);
  const coast = fineCoast(painter);
  for (const rings of coast ? [coast.land] : reference("countries").map((country) => country.rings)) {
    painter.fill(rings, "land");
  }
}

function bordersOf(painter: Painter): Figure[] {
  const coast = isImported("countries") ? undefined : fineCoast(painter);
  return coast ? [...coast.land, ...coast.borders] : ringsOf(reference("countries"));
}

export function paintContext(painter: Painter, layers: LayerChoice): void {
  const shown = (layer: Exclude<keyof typeof layerTitles, "graticule">) => (layers.has(layer) ? reference(layer) : []);
  if (layers.has("graticule")) {
    paintGraticule(painter);
  }
  if (layers.has("countries")) {
    painter.stroke(bordersOf(painter), { colour: "border", width: 0.7 });
  }
  painter.stroke(ringsOf(shown("fir-buffers")), { colour: "fir", dash: [2, 4], alpha: 0.7 });
  painter.stroke(ringsOf(shown("srr-buffers")), { colour: "srr", dash: [2, 4], alpha: 0.7 });
  painter.stroke(ringsOf(shown("firs")), { colour: "fir", alpha: painter.zoom < 4 ? 0.45 : 0.8 });
  painter.stroke(ringsOf(shown("srrs")), { colour: "srr", dash: [10, 3, 2, 3] });
}

export const backdropKey = (backdrop: MapBackdrop): string => `backdrop:${backdrop.url}:${backdrop.wmsLayers ?? ""}`;

export function tileLayer({ url, wmsLayers, attribution }: MapBackdrop): L.TileLayer {
  // Leaflet takes an attribution as markup, so it gets the escaped form of the text.
  const options = { attribution: element("span", {}, attribution ?? "").innerHTML, referrerPolicy: "origin" as const };
  return wmsLayers
    ? L.tileLayer.wms(url, {
        ...options,
        layers: wmsLayers,
        crs: L.CRS.EPSG3857,
        format: "image/png",
        transparent: true,
      })
    : L.tileLayer(url, options);
}
