// What people have put on a case's map, and the line ahead of an aircraft in flight.
import { circle, metresPerNm, route } from "./coordinates";
import { readFeatures } from "./features";
import { Figure } from "./figure";
import type { Painter } from "./painter";
import type { MapMark, Place } from "./types";

export interface Mark extends MapMark {
  rings: Figure[];
}

/** Each kind has a shape of its own, as an SVG path around the mark's place. */
const shapes: Record<MapMark["kind"], string> = {
  radar: "M-7 5H7L0 -7Z",
  beacon: "M-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0",
  sighting: "M-8 0Q0 -9 8 0Q0 9 -8 0Z",
  debris: "M-5 -5H5V5H-5Z",
  survivors: "M-2.5 -7h5v4.5H7v5H2.5V7h-5V2.5H-7v-5h4.5Z",
  wreck: "M-6 -6L6 6M6 -6L-6 6",
  searched: "M-5 0L-1 4L5 -4",
};

export function readMark(mark: MapMark): Mark {
  const area = mark.geoJson ? readFeatures(JSON.parse(mark.geoJson)).flatMap((feature) => feature.rings) : undefined;
  return { ...mark, rings: area ?? (mark.accuracyNm ? [new Figure(circle(mark, mark.accuracyNm * metresPerNm))] : []) };
}

export function paintMarks(painter: Painter, marks: Mark[]): void {
  const { context } = painter;
  const symbols = new Path2D();
  for (const mark of marks) {
    if (mark.kind === "searched") {
      painter.fill(mark.rings, "mark", 0.1);
    }
    for (const [x, y] of painter.spots(mark)) {
      symbols.addPath(new Path2D(shapes[mark.kind]), { e: x, f: y });
      painter.reserve(x - 7, y - 7, 14, 14);
    }
  }
  painter.stroke(
    marks.flatMap((mark) => mark.rings),
    { colour: "mark", dash: [4, 3] },
  );
  context.setLineDash([]);
  Object.assign(context, { strokeStyle: painter.colour("halo"), lineWidth: 5 });
  context.stroke(symbols);
  Object.assign(context, { strokeStyle: painter.colour("mark"), lineWidth: 2 });
  context.stroke(symbols);
}

/** The latest first, since the first label to claim a spot keeps it. */
export function labelMarks(painter: Painter, marks: Mark[]): void {
  const lettering = { colour: "mark", weight: 650 };
  for (const mark of marks.toReversed()) {
    for (const [x, y] of painter.spots(mark)) {
      if (!painter.label(mark.label, [x + 13, y], { ...lettering, align: "left" })) {
        painter.label(mark.label, [x - 13, y], { ...lettering, align: "right" });
      }
    }
  }
}

export function paintAhead(painter: Painter, aircraft: Place, ahead: Place): void {
  painter.stroke([new Figure(route(aircraft, ahead))], { colour: "active", width: 1.5, dash: [2, 5] });
  for (const [x, y] of painter.spots(ahead)) {
    painter.label("In 5 min, projected", [x, y + 12], { colour: "active", size: 10 });
  }
}
