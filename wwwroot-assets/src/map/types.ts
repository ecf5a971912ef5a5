// What MapView.razor sends. The C# records in Components/Map have the same names and fields.

export interface Place {
  lat: number;
  lon: number;
}

export type MarkerState = "active" | "silent" | "ended" | "unvalidated" | "picked";

export interface MapMarker extends Place {
  id: string;
  label: string;
  state: MarkerState;
  time: number | null;
  headingDeg: number | null;
  accuracyM: number | null;
  /** The aircraft may be anywhere in the half-degree cell around the place. */
  coarse: boolean;
}

export interface MapFix extends Place {
  id: number;
  time: number;
  /** In words, since a beacon may give only a band. */
  altitude: string | null;
  speedKt: number | null;
  /** `aside` is off the line, `nowhere` also out of any fit, and `jump` is reached by a dashed line. */
  kind: "normal" | "jump" | "aside" | "nowhere";
}

export interface TrackChange {
  id: string;
  label: string;
  earlier: boolean;
  fixes: MapFix[];
  removed: number[];
}

export interface MapShape {
  name: string;
  geoJson: string;
  bufferGeoJson: string | null;
  isWarning: boolean;
}

/** Its place is where its label stands. */
export interface MapSearchArea extends Place {
  kind: "likely" | "later-beacon" | "datum" | "drift" | "unfixed" | "glide" | "endurance";
  label: string;
  geoJson: string;
}

export interface MapMark extends Place {
  id: string;
  kind: "radar" | "beacon" | "sighting" | "debris" | "survivors" | "wreck" | "searched";
  label: string;
  accuracyNm: number | null;
  geoJson: string | null;
}

export interface MapCase {
  /** Null if they have not changed. */
  marks: MapMark[] | null;
  ahead: Place | null;
  mayMark: boolean;
  mayDraw: boolean;
}

export interface MapBackdrop {
  name: string;
  url: string;
  wmsLayers: string | null;
  attribution: string | null;
}

export interface MapSettings {
  selectedId: string | null;
  /** Whether the view belongs to the selected event, or to all of them. */
  focused: boolean;
  cursorFixId: number | null;
  areaMode: boolean;
  drawable: boolean;
}

export interface MapChange {
  reset: boolean;
  settings: MapSettings;
  markers: MapMarker[];
  removedMarkers: string[];
  tracks: TrackChange[];
  removedTracks: string[];
  shapes: MapShape[] | null;
  searchAreas: MapSearchArea[] | null;
  backdrops: MapBackdrop[] | null;
  case: MapCase | null;
}

export interface MapProperty {
  name: string;
  value: string;
}

export interface Server {
  invokeMethodAsync<T = void>(method: string, ...args: unknown[]): Promise<T>;
}
