import L from "leaflet";
import { element } from "../shell/dom";
import type { Camera } from "./camera";
import { format } from "./coordinates";
import type { Scene } from "./scene";
import type { MapProperty, Place, Server } from "./types";

export interface Hit {
  id: string;
  title: string;
  place: Place;
  /** Null for the marker itself. */
  fixId: number | null;
}

const reachPixels = 14;

/** The marker or position under a point. Markers lie on top, so they win unless a position is clearly nearer. */
export function hitAt(map: L.Map, camera: Camera, scene: Scene, at: L.LatLng): Hit | undefined {
  const [x, y] = camera.projection.forward(at.lat, at.lng);
  const scale = 256 * 2 ** map.getZoom();
  let best: Hit | undefined;
  let least = reachPixels;
  const consider = (place: Place, id: string, title: string, fixId: number | null) => {
    const [placeX, placeY] = camera.projection.forward(place.lat, place.lon);
    const across = placeX - x - (camera.projection.wraps ? Math.round(placeX - x) : 0);
    const distance = Math.hypot(across, placeY - y) * scale + (fixId === null ? 0 : 6);
    if (distance < least) {
      [least, best] = [distance, { id, title, place, fixId }];
    }
  };
  for (const marker of [...scene.markers.values(), ...scene.marks]) {
    consider(marker, marker.id, marker.label, null);
  }
  for (const track of scene.tracks.values()) {
    for (const fix of track.fixes) {
      consider(fix, track.id, track.label, fix.id);
    }
  }
  return best;
}

function table(title: string, properties: MapProperty[]): HTMLElement {
  const rows = properties.map(({ name, value }) =>
    element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, value)),
  );
  return element("table", { class: "map-properties" }, element("caption", {}, title), element("tbody", {}, ...rows));
}

/** Opens at once with what the browser knows, so that it is of use while the server is away too. */
export async function showProperties(map: L.Map, at: L.LatLng, hit: Hit, server: Server): Promise<void> {
  const { x, y } = map.getSize();
  const options = { maxWidth: Math.min(340, x - 70), maxHeight: y - 130, autoPanPaddingTopLeft: L.point(10, 54) };
  const popup = L.popup(options)
    .setLatLng(at)
    .setContent(table(hit.title, [{ name: "Position", value: format(hit.place) }]))
    .openOn(map);
  const properties = await server.invokeMethodAsync<MapProperty[]>("Inspect", hit.id, hit.fixId);
  if (properties.length > 0) {
    popup.setContent(table(hit.title, properties));
  }
}
