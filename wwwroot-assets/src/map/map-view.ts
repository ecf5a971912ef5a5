import L from "leaflet";
import { element, setText } from "../shell/dom";
import { preferences } from "../shell/storage";
import { backdropKey, LayerChoice, paintContext, paintLand, tileLayer } from "./backdrop";
import { Camera } from "./camera";
import { CaseTools } from "./case-tools";
import { format, near } from "./coordinates";
import type { Drawing } from "./drawing";
import { paintScale } from "./graticule";
import { fromNearestAirport, insetBox, paintInset } from "./inset";
import { Names } from "./names";
import type { Painter } from "./painter";
import { goToForm, labelChoice, layerChoices } from "./panels";
import { hitAt, showProperties } from "./popup";
import { snapshot } from "./print";
import { projections } from "./projection";
import { Ruler } from "./ruler";
import { Scene } from "./scene";
import { placesOf } from "./search-areas";
import { Sheet } from "./sheet";
import { Toolbar } from "./toolbar";
import { type LabelProperty, paintTraffic } from "./traffic";
import type { MapBackdrop, MapChange, MapSettings, Server } from "./types";

/** One map: Leaflet for moving about, and a few canvases for everything on it. */
export class MapView {
  readonly map: L.Map;
  readonly scene: Scene;
  readonly camera: Camera;
  private readonly layers = new LayerChoice();
  private readonly ruler = new Ruler();
  private readonly toolbar = new Toolbar();
  private readonly readout = element("div", { class: "map-readout" });
  private readonly whereabouts = element("p", { class: "map-whereabouts" }, "");
  readonly sheets: Sheet[];
  private readonly traffic: Sheet;
  private readonly caseTools: CaseTools;
  private readonly tiles = new Map<string, L.TileLayer>();
  private readonly lifetime = new AbortController();
  private searchButton?: HTMLElement;
  private searchPresses = 0;
  private backdrops: MapBackdrop[] = [];
  private labels = preferences.get<LabelProperty>("labels") ?? "none";

  constructor(
    private readonly host: HTMLElement,
    private readonly server: Server,
    settings: MapSettings,
  ) {
    const surface = element("div", { class: "map-surface", role: "group", "aria-label": "Map: arrow keys move it" });
    const picture = element("canvas", { class: "map-print" });
    host.append(this.toolbar.element, surface, this.readout, this.whereabouts, picture);
    this.map = L.map(surface, {
      crs: projections.mercator.crs,
      minZoom: 0,
      maxZoom: 16,
      zoomSnap: 0.25,
      zoomAnimation: false,
      fadeAnimation: false,
      trackResize: false,
      zoomControl: false,
    });
    this.map.attributionControl.setPrefix(false);
    L.control.zoom({ position: "topright" }).addTo(this.map);
    this.scene = new Scene(settings);
    this.camera = new Camera(this.map, this.scene, () => this.showChoices());
    this.caseTools = new CaseTools(this.map, this.camera, this.toolbar, server);
    const sheet = (name: string, zIndex: number, paint: (painter: Painter) => void) =>
      new Sheet(this.map, name, zIndex, () => this.camera.projection, paint);
    const land = sheet("land", 100, paintLand);
    const context = sheet("context", 300, (painter) => this.paintContext(painter));
    this.traffic = sheet("traffic", 390, (painter) => this.paintTraffic(painter)).givesWayTo(context);
    const names = new Names(this.layers);
    const lettering = sheet("names", 310, (painter) => names.paint(painter)).givesWayTo(context, this.traffic);
    this.sheets = [land, context, lettering, this.traffic, sheet("inset", 395, paintInset)];
    this.addTools();
    this.listenToPointer();
    this.listenToPage(() => snapshot(picture, surface, this.sheets));
    this.redraw();
  }

  apply(change: MapChange): void {
    const shown = () => `${this.scene.searchAreas[0]?.kind} ${this.scene.searchAreas[0]?.label}`;
    const shownBefore = shown();
    this.scene.apply(change);
    const hasSearchAreas = this.scene.searchAreas.length > 0;
    this.searchButton?.toggleAttribute("hidden", !hasSearchAreas || !this.scene.settings.focused);
    if (change.case) {
      this.caseTools.offer(change.case, () => {
        this.toolbar.refresh();
        this.showReading();
      });
    }
    if (change.backdrops) {
      this.backdrops = change.backdrops;
      this.showChoices();
    }
    const hasMoreToShow = (shown() !== shownBefore || Boolean(change.case?.marks)) && this.scene.settings.focused;
    if (change.shapes?.length || (hasMoreToShow && this.camera.following)) {
      this.camera.fit();
    }
    this.camera.keepUp();
    this.traffic.invalidate();
  }

  private paintContext(painter: Painter): void {
    const surface = this.map.getContainer().getBoundingClientRect();
    for (const control of this.host.querySelectorAll(".map-buttons, .leaflet-bar")) {
      const { left, top, width, height } = control.getBoundingClientRect();
      painter.reserve(left - surface.left, top - surface.top, width, height);
    }
    const inset = insetBox(painter);
    if (inset) {
      painter.reserve(...inset);
    }
    paintScale(painter);
    paintContext(painter, this.layers);
  }

  /** Of the selected aircraft while it is in view, and otherwise of the middle of the view. */
  private showWhereabouts(painter: Painter): void {
    const { selected } = this.scene;
    const aircraft = selected && painter.spots(selected).length > 0 ? selected : undefined;
    const way = fromNearestAirport(aircraft ?? painter.placeAt(painter.width / 2, painter.height / 2));
    setText(this.whereabouts, way ? `${aircraft?.label ?? "Middle of the map"}: ${way}` : "");
  }

  private paintTraffic(painter: Painter): void {
    this.showWhereabouts(painter);
    paintTraffic(painter, this.scene, this.labels);
    this.ruler.paint(painter);
  }

  private redraw(): void {
    for (const sheet of this.sheets) {
      sheet.invalidate();
    }
  }

  /** Brings buttons and tile layers into line with what is chosen. Tiles exist only for the flat map. */
  private showChoices(): void {
    this.toolbar.refresh();
    const wanted = this.backdrops.filter((b) => this.camera.projection.wraps && this.layers.has(backdropKey(b)));
    for (const [key, layer] of this.tiles) {
      if (!wanted.some((backdrop) => backdropKey(backdrop) === key)) {
        layer.remove();
        this.tiles.delete(key);
      }
    }
    for (const backdrop of wanted.filter((b) => !this.tiles.has(backdropKey(b)))) {
      this.tiles.set(backdropKey(backdrop), tileLayer(backdrop).addTo(this.map));
    }
  }

  private addTools(): void {
    const { toolbar, camera, ruler } = this;
    const { areaMode, drawable } = this.scene.settings;
    const changed = () => {
      this.showChoices();
      this.redraw();
    };
    const relabel = (property: LabelProperty) => {
      this.labels = property;
      preferences.set("labels", property);
      changed();
    };
    toolbar.panel("layers", "Layers", () => [
      ...layerChoices(this.layers, this.backdrops, changed),
      ...(areaMode ? [] : [labelChoice(this.labels, relabel)]),
    ]);
    toolbar.button("fit", "Fit", () => camera.fit());
    if (!areaMode) {
      const follow = () => (camera.following ? camera.release() : camera.follow());
      toolbar.button("follow", "Follow", follow, () => camera.following);
      this.searchButton = toolbar.button("search", "Search area", () => this.showNextSearchArea());
    }
    const measure = () => {
      ruler.toggle();
      this.showReading();
    };
    toolbar.button("ruler", "Ruler", measure, () => ruler.active);
    toolbar.panel("go", "Go to", () =>
      goToForm(this.server, (place) => {
        ruler.pin = place;
        toolbar.close();
        this.map.getContainer().focus();
        this.traffic.invalidate();
        if (place) {
          camera.goTo(place);
        }
      }),
    );
    if (drawable) {
      this.addDrawingTools();
    } else {
      const toggle = () => camera.togglePolar();
      toolbar.button("polar", "Polar", toggle, () => !camera.projection.wraps);
    }
    toolbar.refresh();
  }

  /** Each press fits the next area: the likely one, then the wider ones. */
  private showNextSearchArea(): void {
    const areas = this.scene.searchAreas;
    this.camera.release();
    this.camera.fit(placesOf(areas[this.searchPresses % areas.length]));
    this.searchPresses++;
  }

  private addDrawingTools(): void {
    const drawing: Promise<Drawing> = import("./drawing").then(
      ({ Drawing }) => new Drawing(this.map, (geoJson) => void this.server.invokeMethodAsync("Drawn", geoJson), true),
    );
    this.camera.stayFlat();
    this.toolbar.button("draw", "Draw area", () => void drawing.then((tool) => tool.start()));
    this.toolbar.button("clear", "Clear", () => void drawing.then((tool) => tool.clear()));
  }

  private showReading(at?: L.LatLng): void {
    const position = at ? format({ lat: at.lat, lon: at.lng }) : "";
    setText(this.readout, [this.caseTools.hint, this.ruler.reading, position].filter(Boolean).join("  |  "));
    this.readout.hidden = !this.readout.textContent;
    this.host.classList.toggle("measuring", this.ruler.active || this.caseTools.hint !== "");
    if (this.ruler.active || !at) {
      this.traffic.invalidate();
    }
  }

  private listenToPointer(): void {
    const { map, camera, scene, ruler } = this;
    map.on("mousemove", ({ latlng }) => {
      ruler.hover({ lat: latlng.lat, lon: latlng.lng });
      this.host.classList.toggle("over-position", hitAt(map, camera, scene, latlng) !== undefined);
      this.showReading(latlng);
    });
    map.on("mouseout", () => this.showReading());
    map.on("click", ({ latlng }) => {
      this.toolbar.close();
      const hit = hitAt(map, camera, scene, latlng);
      if (this.caseTools.click(latlng)) {
        this.showReading(latlng);
      } else if (ruler.active) {
        ruler.click(hit?.place ?? { lat: latlng.lat, lon: latlng.lng });
        this.showReading(latlng);
      } else if (scene.settings.areaMode) {
        camera.release();
        void this.server.invokeMethodAsync("Picked", latlng.lat, latlng.lng);
      } else if (
        hit?.fixId === null &&
        hit.id !== scene.selected?.id &&
        (scene.markers.get(hit.id)?.state ?? "unvalidated") !== "unvalidated"
      ) {
        void this.server.invokeMethodAsync("Select", hit.id);
      } else if (hit) {
        camera.release();
        void showProperties(map, L.latLng(hit.place.lat, near(hit.place.lon, latlng.lng)), hit, this.server);
      }
    });
    this.showReading();
  }

  private listenToPage(beforePrint: () => void): void {
    const options = { signal: this.lifetime.signal };
    addEventListener("ladr:theme", () => this.redraw(), options);
    addEventListener("ladr:reference", () => this.redraw(), options);
    addEventListener("beforeprint", beforePrint, options);
    // Changes sent while the link was down are lost, so the whole picture is asked for again.
    addEventListener("ladr:recovered", () => void this.server.invokeMethodAsync("Resend"), options);
    document.fonts.addEventListener("loadingdone", () => this.redraw(), options);

    const resizes = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = this.map.getContainer();
      if (clientWidth > 0 && clientHeight > 0) {
        this.map.invalidateSize({ animate: false });
        this.camera.keepUp();
      }
    });
    resizes.observe(this.host);
    let seconds = 0;
    const timer = setInterval(() => {
      if (!this.host.isConnected) {
        clearInterval(timer);
        resizes.disconnect();
        this.lifetime.abort();
        this.map.remove();
      } else if (++seconds % 30 === 0) {
        this.camera.keepUp();
        this.redraw();
      } else {
        this.traffic.invalidate();
      }
    }, 1000);
  }
}
