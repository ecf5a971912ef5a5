// Decides where the map looks. It moves by itself only while nobody else is moving it.
import L from "leaflet";
import { tabMemory } from "../shell/storage";
import { near, wrap } from "./coordinates";
import { bestFor, type Projection, projections } from "./projection";
import type { Scene } from "./scene";
import type { Place } from "./types";

interface SavedView extends Place {
  address: string;
  zoom: number;
  projection: Projection["name"];
}

const closestPick = 4;
const closestOverview = 6;
const closestFit = 9;
const closestSearchFit = 11;
/** A wall screen that someone brushed against goes back to showing everything. */
const overviewResumesMs = 10 * 60_000;

/** The same places, with longitudes in the narrowest band that holds them all, which may lie across 180°. */
function together(places: Place[]): Place[] {
  const lons = places.map(({ lon }) => wrap(lon)).sort((a, b) => a - b);
  let [west, widest] = [0, -1];
  lons.forEach((lon, index) => {
    const gap = lon - (lons[index - 1] ?? (lons.at(-1) ?? 0) - 360);
    if (gap > widest + 1e-9) {
      [west, widest] = [lon, gap];
    }
  });
  return places.map(({ lat, lon }) => ({ lat, lon: wrap(lon) < west ? wrap(lon) + 360 : wrap(lon) }));
}

/** Areas all round the world reach the poles too, and fitting those would shrink the rest to a stamp. */
function circlesTheWorld(places: Place[]): boolean {
  const sectors = new Set(places.map(({ lon }) => Math.floor(wrap(lon) / 30)));
  return sectors.size >= 12;
}

export class Camera {
  projection = projections.mercator;
  following = true;
  private subjectKey?: string;
  private projectionChosen = false;
  private movedByHandAt = 0;
  private moving = false;
  private hadMarkers = false;
  private flatOnly = false;

  constructor(
    private readonly map: L.Map,
    private readonly scene: Scene,
    private readonly changed: () => void,
  ) {
    map.setView([25, 0], 2);
    map.on("dragstart zoomstart keydown", () => this.moving || this.release());
    map.on("moveend", () => this.save());
  }

  /** The user takes the map. */
  release(): void {
    this.following = false;
    this.movedByHandAt = Date.now();
    this.changed();
  }

  follow(): void {
    this.following = true;
    const { selected, settings } = this.scene;
    if (selected && settings.focused) {
      this.show(selected, this.map.getZoom());
    } else {
      this.fit();
    }
    this.changed();
  }

  /** Called after each change to the scene. */
  keepUp(): void {
    const { selected, settings, markers, tracks } = this.scene;
    const focus = settings.focused ? selected : undefined;
    const key = focus ? `${focus.id} ${tracks.has(focus.id)} ${[...tracks.values()].some((t) => t.earlier)}` : "";
    const isFirstEvent = !this.hadMarkers && markers.size > 0 && !settings.areaMode;
    this.hadMarkers = markers.size > 0;
    if (key !== this.subjectKey) {
      const restored = this.subjectKey === undefined && this.restore();
      this.subjectKey = key;
      this.projectionChosen = restored;
      this.following = !restored;
    } else {
      this.following ||= !focus && !settings.areaMode && Date.now() - this.movedByHandAt > overviewResumesMs;
      const watched = focus ? [tracks.get(focus.id)?.fix(settings.cursorFixId) ?? focus] : [...markers.values()];
      if (!isFirstEvent && watched.every((place) => this.sees(place))) {
        return;
      }
      if (focus && watched[0] && this.following && this.movedByHandAt > 0) {
        this.show(watched[0], this.map.getZoom());
        return;
      }
    }
    if (this.following) {
      this.movedByHandAt = 0;
      this.fit();
    }
    this.changed();
  }

  /** Shows these places, or else all that the view is about. */
  fit(places = this.scene.subject()): void {
    const size = this.map.getSize();
    if (!this.projectionChosen) {
      const focus = this.scene.settings.focused ? this.scene.selected : undefined;
      const wanted = new Set((focus ? [focus] : places).map(({ lat }) => bestFor(lat)));
      this.use(wanted.size === 1 ? ([...wanted][0] ?? projections.mercator) : projections.mercator);
    }
    const pole = { mercator: 0, north: 90, south: -90 }[this.projection.name];
    const shown = pole ? places.filter(({ lat }) => lat * Math.sign(pole) > 0) : together(places);
    if (shown.length === 0 || (!pole && this.scene.settings.areaMode && circlesTheWorld(shown))) {
      this.show({ lat: pole || 25, lon: 0 }, pole ? 4 : Math.log2(Math.max(size.x, 512) / 256));
      return;
    }
    const box = L.bounds(shown.map(({ lat, lon }) => L.point(this.projection.forward(lat, lon))));
    const room = Math.min((size.x * 0.72) / box.getSize().x, (size.y * 0.68) / box.getSize().y);
    const { lat, lng } = this.map.unproject(box.getCenter().multiplyBy(256), 0);
    this.show({ lat, lon: lng }, Math.min(this.closestZoom(), Math.floor(Math.log2(room / 256) * 4) / 4));
  }

  goTo(place: Place): void {
    this.release();
    // A polar view ends 60° into the other hemisphere, and would draw the place at its rim.
    const isOtherHemisphere = this.projection.name === (place.lat < 0 ? "north" : "south");
    if (!this.projectionChosen || isOtherHemisphere) {
      this.use(bestFor(place.lat));
    }
    this.show(place, Math.max(this.map.getZoom(), 6));
  }

  /** For drawing, where an edge has to look as straight as it will be stored. */
  stayFlat(): void {
    this.flatOnly = true;
  }

  togglePolar(): void {
    const lat = (this.scene.settings.focused ? this.scene.selected?.lat : undefined) ?? this.map.getCenter().lat;
    this.projectionChosen = true;
    this.use(this.projection.wraps ? projections[lat < 0 ? "south" : "north"] : projections.mercator);
    this.fit();
  }

  /** The copy of a place that is nearest to the middle of the map. */
  nearest({ lat, lon }: Place): L.LatLng {
    return L.latLng(lat, this.projection.wraps ? near(lon, this.map.getCenter().lng) : lon);
  }

  private closestZoom(): number {
    const { markers, searchAreas, settings } = this.scene;
    if (markers.values().next().value?.state === "picked") {
      return closestPick;
    }
    if (!settings.focused && !settings.areaMode) {
      return closestOverview;
    }
    return searchAreas.length > 0 ? closestSearchFit : closestFit;
  }

  private sees(place: Place): boolean {
    const { x, y } = this.map.latLngToContainerPoint(this.nearest(place));
    const size = this.map.getSize();
    return Math.abs(x / size.x - 0.5) < 0.44 && Math.abs(y / size.y - 0.5) < 0.41;
  }

  private use(projection: Projection): void {
    if (projection !== this.projection && !this.flatOnly) {
      this.projection = projection;
      this.map.options.crs = projection.crs;
      this.map.closePopup();
      this.changed();
    }
  }

  private show({ lat, lon }: Place, zoom: number): void {
    this.moving = true;
    // A reset makes Leaflet work out its pixel origin again, which a change of projection needs.
    this.map.setView([lat, wrap(lon)], zoom, { reset: true } as L.ZoomPanOptions);
    this.moving = false;
  }

  private save(): void {
    const { lat, lng } = this.map.getCenter();
    const view = { address: location.href, lat, lon: lng, zoom: this.map.getZoom(), projection: this.projection.name };
    tabMemory.set("view", this.following ? null : view);
  }

  /** A view that someone chose survives the reload that follows a server restart. */
  private restore(): boolean {
    const view = tabMemory.get<SavedView | null>("view");
    if (view?.address !== location.href || this.scene.settings.areaMode) {
      return false;
    }
    this.release();
    this.use(projections[view.projection]);
    this.show(view, view.zoom);
    return true;
  }
}
