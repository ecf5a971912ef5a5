import { type MapFeature, readFeatures } from "./features";
import { type Mark, readMark } from "./marks";
import { placesOf, readSearchArea, type SearchArea } from "./search-areas";
import { Track } from "./track";
import type { MapChange, MapMarker, MapSettings, Place } from "./types";

export interface Shape {
  name: string;
  areas: MapFeature[];
  buffers: MapFeature[];
  isWarning: boolean;
}

/** What the server has put on the map, kept up to date from its changes. */
export class Scene {
  readonly markers = new Map<string, MapMarker>();
  readonly tracks = new Map<string, Track>();
  shapes: Shape[] = [];
  marks: Mark[] = [];
  ahead: Place | null = null;
  /** The area to search comes first. */
  searchAreas: SearchArea[] = [];

  constructor(public settings: MapSettings) {}

  get selected(): MapMarker | undefined {
    return this.markers.get(this.settings.selectedId ?? "");
  }

  apply(change: MapChange): void {
    this.settings = change.settings;
    for (const id of change.reset ? [...this.markers.keys()] : change.removedMarkers) {
      this.markers.delete(id);
    }
    for (const id of change.reset ? [...this.tracks.keys()] : change.removedTracks) {
      this.tracks.delete(id);
    }
    for (const marker of change.markers) {
      this.markers.set(marker.id, marker);
    }
    for (const trackChange of change.tracks) {
      const track = this.tracks.get(trackChange.id) ?? new Track(trackChange.id);
      this.tracks.set(track.id, track);
      track.apply(trackChange);
    }
    this.searchAreas = change.searchAreas?.map(readSearchArea) ?? (change.reset ? [] : this.searchAreas);
    if (change.case) {
      this.marks = change.case.marks?.map(readMark) ?? this.marks;
      this.ahead = change.case.ahead;
    }
    const read = (text: string | null) => (text ? readFeatures(JSON.parse(text)) : []);
    this.shapes =
      change.shapes?.map(({ name, geoJson, bufferGeoJson, isWarning }) => ({
        name,
        isWarning,
        areas: read(geoJson),
        buffers: read(bufferGeoJson),
      })) ?? this.shapes;
  }

  /** What the view is about: the event in focus with its earlier ones, or else everything. */
  subject(): Place[] {
    const { selected } = this;
    if (selected && this.settings.focused) {
      const tracks = [...this.tracks.values()].filter((track) => track.id === selected.id || track.earlier);
      const fixes = tracks.flatMap((track) => track.fixes.filter((fix) => fix.kind !== "nowhere"));
      const areas = this.searchAreas.filter(
        ({ kind }) => kind !== "glide" && kind !== "endurance" && kind !== "unfixed",
      );
      return [selected, ...fixes, ...areas.flatMap(placesOf), ...this.marks];
    }
    const outlines = this.shapes.flatMap((shape) => [...shape.areas, ...shape.buffers]);
    return [
      ...this.markers.values(),
      ...outlines.flatMap((area) =>
        area.rings.length ? area.rings.flatMap((ring) => ring.places) : (area.label ?? []),
      ),
    ];
  }
}
