// Paints the scene: shapes, tracks, rings, aircraft and their labels.
import { age, timeOfDay } from "../shell/clock";
import { circle, metresPerNm, travel } from "./coordinates";
import { Figure } from "./figure";
import { labelMarks, paintAhead, paintMarks } from "./marks";
import type { Caption, Lettering, Painter } from "./painter";
import type { Xy } from "./projection";
import type { Scene, Shape } from "./scene";
import { labelSearchAreas, paintSearchAreas } from "./search-areas";
import { colours, paintSymbol } from "./symbols";
import { linesThrough, type Track } from "./track";
import type { MapFix, MapMarker, MarkerState, Place } from "./types";

const figure = (value: number | null, unit: string) =>
  value === null ? "" : `${Math.round(value).toLocaleString("en")} ${unit}`;

export const labelProperties = {
  none: () => "",
  time: (fix: MapFix) => timeOfDay(fix.time),
  altitude: (fix: MapFix) => fix.altitude ?? "",
  speed: (fix: MapFix) => figure(fix.speedKt, "kt"),
  callsign: (_: MapFix, track: Track) => track.label,
};
export type LabelProperty = keyof typeof labelProperties;

const prominence: MarkerState[] = ["ended", "unvalidated", "silent", "active"];

function paintShape(painter: Painter, { name, areas, buffers, isWarning }: Shape): void {
  const colour = isWarning ? "silent" : "tool";
  for (const buffer of buffers) {
    painter.fill(buffer.rings, colour, isWarning ? 0.12 : 0.05);
    painter.stroke(buffer.rings, { colour, dash: [4, 4] });
  }
  for (const area of areas) {
    painter.fill(area.rings, colour, isWarning ? 0.3 : 0.12);
    painter.stroke(area.rings, { colour, width: isWarning ? 0.75 : 1.5 });
    for (const spot of area.label ? painter.spots(area.label) : []) {
      painter.label(area.code || area.name || name, spot, { colour, size: 12, weight: 650 });
    }
  }
}

function paintTrack(painter: Painter, track: Track, colour: string, chosen: boolean, until?: MapFix): void {
  const pen = { colour, width: chosen ? 2 : 1.5, alpha: chosen ? 1 : 0.7 };
  const fixes = until ? track.fixes.slice(0, track.fixes.indexOf(until) + 1) : track.fixes;
  const lines = until ? linesThrough(fixes) : track.lines;
  if (until) {
    painter.stroke([...track.lines.solid, ...track.lines.dashed], { ...pen, alpha: 0.2 });
  }
  painter.stroke(lines.solid, pen);
  painter.stroke(lines.dashed, { ...pen, width: 1.5, dash: [5, 6] });

  const { context } = painter;
  const [dots, crosses] = [new Path2D(), new Path2D()];
  let last: Xy = [-99, -99];
  for (const fix of fixes) {
    const spots = painter.spots(fix);
    const [first] = spots;
    const aside = fix.kind === "aside" || fix.kind === "nowhere";
    if (!first || (!aside && Math.hypot(first[0] - last[0], first[1] - last[1]) < 7)) {
      continue;
    }
    last = first;
    for (const [x, y] of spots) {
      if (aside) {
        crosses.addPath(new Path2D(`M${x - 4} ${y - 4}l8 8m0 -8l-8 8`));
      } else {
        dots.moveTo(x, y);
        dots.arc(x, y, chosen ? 2.75 : 1.75, 0, 2 * Math.PI);
      }
    }
  }
  context.setLineDash([]);
  Object.assign(context, { fillStyle: painter.colour(colour), strokeStyle: painter.colour("ended"), lineWidth: 1.5 });
  context.fill(dots);
  context.stroke(crosses);
}

function halfDegreeCell({ lat, lon }: Place): Place[] {
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ] as const;
  return corners.map(([north, east]) => ({ lat: Math.max(-90, Math.min(90, lat + north / 4)), lon: lon + east / 4 }));
}

function paintRings(painter: Painter, marker: MapMarker): void {
  const colour = colours[marker.state];
  if (marker.coarse) {
    const cell = [new Figure(halfDegreeCell(marker))];
    painter.fill(cell, colour, 0.15);
    painter.stroke(cell, { colour });
    for (const edge of painter.spots({ lat: Math.max(-90, marker.lat - 0.25), lon: marker.lon })) {
      painter.label("Somewhere in this cell", [edge[0], edge[1] + 10], { colour, size: 10 });
    }
    return;
  }
  if (marker.accuracyM) {
    const accuracy = [new Figure(circle(marker, marker.accuracyM))];
    painter.fill(accuracy, colour, 0.15);
    painter.stroke(accuracy, { colour });
  }
  painter.stroke([new Figure(circle(marker, 6 * metresPerNm))], { colour, dash: [2, 3] });
  const [centre] = painter.spots(marker);
  for (const edge of painter.spots(travel(marker, 180, 6 * metresPerNm))) {
    if (centre && Math.hypot(edge[0] - centre[0], edge[1] - centre[1]) > 28) {
      painter.label("6 NM", edge, { colour, size: 10 });
    }
  }
}

function paintMarker(painter: Painter, marker: MapMarker, spot: Xy, chosen: boolean): void {
  if (chosen) {
    painter.context.beginPath();
    painter.context.arc(...spot, 16, 0, 2 * Math.PI);
    painter.ink({ colour: colours[marker.state], width: 5, alpha: 0.25 });
  }
  paintSymbol(painter, marker, spot);
}

function labelMarker(painter: Painter, marker: MapMarker, [x, y]: Xy, chosen: boolean): void {
  const heard = marker.time === null ? "" : age(marker.time);
  const notes = {
    active: heard,
    silent: `silent · ${heard}`,
    ended: "ended",
    unvalidated: "failed checks",
    picked: "",
  };
  const note = notes[marker.state];
  const name = { text: marker.label, colour: "ink", size: 12, weight: 700 };
  const reach = chosen ? 22 : 15;
  const sides = [
    { align: "left", spot: [x + reach, y - 7] },
    { align: "right", spot: [x - reach, y - 7] },
    { align: "center", spot: [x, y + reach + 6] },
    { align: "center", spot: [x, y - reach - 20] },
  ] satisfies { align: Lettering["align"]; spot: Xy }[];
  const write = (lines: Caption[]) => sides.some(({ align, spot }) => painter.block(lines, spot, align));
  const isWritten = write([name, { text: note, colour: colours[marker.state] }]) || write([name]);
  if (!isWritten && chosen) {
    painter.block([name], [x + reach, y - 7], "left", true);
  }
}

function paintCursor(painter: Painter, fix: MapFix): void {
  for (const [x, y] of painter.spots(fix)) {
    painter.context.beginPath();
    painter.context.arc(x, y, 7, 0, 2 * Math.PI);
    painter.ink({ colour: "halo", width: 6 });
    painter.ink({ colour: "tool", width: 3 });
    painter.label(`Replay ${timeOfDay(fix.time)}`, [x, y - 20], { colour: "tool", weight: 700, always: true });
  }
}

export function paintTraffic(painter: Painter, scene: Scene, property: LabelProperty): void {
  const { selected } = scene;
  const cursor = scene.tracks.get(selected?.id ?? "")?.fix(scene.settings.cursorFixId);
  const rank = (marker: MapMarker) => (marker === selected ? prominence.length : prominence.indexOf(marker.state));
  const markers = [...scene.markers.values()]
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((marker) => painter.spots(marker).map((spot) => ({ marker, spot })));

  for (const shape of scene.shapes) {
    paintShape(painter, shape);
  }
  paintSearchAreas(painter, scene.searchAreas);
  for (const track of scene.tracks.values()) {
    const chosen = track.id === selected?.id;
    paintTrack(
      painter,
      track,
      colours[scene.markers.get(track.id)?.state ?? "ended"],
      chosen,
      chosen ? cursor : undefined,
    );
  }
  if (selected) {
    paintRings(painter, selected);
  }
  if (selected && scene.ahead) {
    paintAhead(painter, selected, scene.ahead);
  }
  paintMarks(painter, scene.marks);
  for (const { marker, spot } of markers) {
    paintMarker(painter, marker, spot, marker === selected);
    painter.reserve(spot[0] - 9, spot[1] - 9, 18, 18);
  }
  for (const { marker, spot } of markers.reverse()) {
    labelMarker(painter, marker, spot, marker === selected);
  }
  labelSearchAreas(painter, scene.searchAreas);
  labelMarks(painter, scene.marks);
  if (cursor) {
    paintCursor(painter, cursor);
  }
  for (const track of property === "none" ? [] : scene.tracks.values()) {
    labelFixes(painter, track, property);
  }
}

function labelFixes(painter: Painter, track: Track, property: LabelProperty): void {
  let last: Xy = [-99, -99];
  for (const fix of track.fixes.toReversed()) {
    for (const [x, y] of painter.spots(fix)) {
      if (Math.hypot(x - last[0], y - last[1]) > 28) {
        last = [x, y];
        painter.label(labelProperties[property](fix, track), [x + 7, y + 12], { colour: "ink", align: "left" });
      }
    }
  }
}
