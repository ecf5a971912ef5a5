// The symbols of aircraft. Each is drawn once and then copied, since a thousand are painted ten times a second.
import type { Painter } from "./painter";
import type { Xy } from "./projection";
import type { MapMarker, MarkerState } from "./types";

export const colours: Record<MarkerState, string> = {
  active: "active",
  silent: "silent",
  ended: "ended",
  unvalidated: "ended",
  picked: "tool",
};

/** Outlines, as x and y in turn. The arrow points up, and is used only where a direction is known. */
const outlines = {
  arrow: [0, -12, 8, 9, 0, 4.5, -8, 9],
  active: [0, -9, 9, 7, -9, 7],
  silent: [0, -9, 9, 0, 0, 9, -9, 0],
  ended: [-5, -5, 5, -5, 5, 5, -5, 5],
  picked: [0, -7, 7, 0, 0, 7, -7, 0],
  unvalidated: [-6, -6, 6, -6, 6, 6, -6, 6],
};

/** Pixels from a symbol's middle to the edge of its picture. */
const reach = 14;
/** At most a third of a pixel at the arrow's tip. */
const stepDeg = 3;
/** Enough for every direction in both themes, on the screen and on paper. */
const mostKept = 1000;
const pictures = new Map<string, HTMLCanvasElement>();

function draw(painter: Painter, state: MarkerState, angleDeg: number | null, half: number): HTMLCanvasElement {
  const picture = Object.assign(document.createElement("canvas"), { width: 2 * half, height: 2 * half });
  const context = picture.getContext("2d");
  if (!context) {
    throw new Error("This browser gives no canvas to draw an aircraft on.");
  }
  const outline = outlines[angleDeg === null ? state : "arrow"];
  const [colour, halo] = [painter.colour(colours[state]), painter.colour("halo")];
  context.translate(half, half);
  context.scale(painter.ratio, painter.ratio);
  context.rotate(((angleDeg ?? 0) * Math.PI) / 180);
  for (let i = 0; i < outline.length; i += 2) {
    context.lineTo(outline[i] ?? 0, outline[i + 1] ?? 0);
  }
  context.closePath();
  Object.assign(context, { lineJoin: "round", strokeStyle: halo, lineWidth: 3 });
  context.stroke();
  context.fillStyle = state === "unvalidated" ? halo : colour;
  context.fill();
  Object.assign(context, { strokeStyle: colour, lineWidth: 1 });
  context.setLineDash(state === "unvalidated" ? [3, 2] : []);
  context.stroke();
  return picture;
}

/** The way that its arrow points on the screen, where north is not always up. Null for one that has no arrow. */
function angleOf(painter: Painter, { state, headingDeg, lon }: MapMarker): number | null {
  if (state !== "active" || headingDeg === null) {
    return null;
  }
  const angle = headingDeg + painter.projection.northAt(lon);
  return (Math.round(angle / stepDeg) * stepDeg + 360) % 360;
}

export function paintSymbol(painter: Painter, marker: MapMarker, [x, y]: Xy): void {
  const { ratio } = painter;
  const half = Math.ceil(reach * ratio);
  const angle = angleOf(painter, marker);
  const key = `${marker.state} ${angle} ${ratio} ${painter.colour(colours[marker.state])} ${painter.colour("halo")}`;
  let picture = pictures.get(key);
  if (!picture) {
    if (pictures.size >= mostKept) {
      pictures.clear();
    }
    picture = draw(painter, marker.state, angle, half);
    pictures.set(key, picture);
  }
  // On whole pixels of the screen, the copy stays sharp.
  const edge = (middle: number) => (Math.round(middle * ratio) - half) / ratio;
  painter.context.drawImage(picture, edge(x), edge(y), picture.width / ratio, picture.height / ratio);
}
