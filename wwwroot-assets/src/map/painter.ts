import type L from "leaflet";
import type { Figure, Projected } from "./figure";
import type { Projection, Xy } from "./projection";
import { Room } from "./room";
import type { Place } from "./types";

export interface Pen {
  colour: string;
  width?: number;
  dash?: number[];
  alpha?: number;
}

export interface Lettering {
  colour: string;
  size?: number;
  weight?: number;
  align?: "left" | "center" | "right";
  /** Drawn even where it covers another label. */
  always?: boolean;
}

export interface Caption extends Pick<Lettering, "colour" | "size" | "weight"> {
  text: string;
}

/** The part of the world that a painter draws. */
export interface Frame {
  size: L.Point;
  zoom: number;
  /** Its top left corner, in pixels of the whole world. */
  origin: L.Point;
}

/** A label as it was written: its text, left, top, width and height. */
export type Written = [string, number, number, number, number];

const frameOf = (map: L.Map): Frame => ({
  size: map.getSize(),
  zoom: map.getZoom(),
  origin: map.getPixelOrigin().add(map.containerPointToLayerPoint([0, 0])),
});

const lineGap = 3;
const margin = 24;

/** Measuring is most of the cost of a label that finds no room. */
const widths = new Map<string, number>();
const mostWidthsKept = 20_000;
document.fonts.addEventListener("loadingdone", () => widths.clear());

/** Draws places on a canvas for one frame, each once: a view wider than the world is blank at its sides. */
export class Painter {
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
  /** Pixels across the whole world. */
  readonly scale: number;
  /** The left and right of the one world that is drawn. */
  readonly edges: [number, number];
  /** The screen's pixels to one of the page's. */
  readonly ratio: number;
  readonly room: Room;
  readonly written: Written[] = [];
  /** What other sheets have covered, which a label must keep clear of too. */
  otherRooms: Room[] = [];
  private readonly origin: L.Point;
  private readonly style: CSSStyleDeclaration;
  private readonly colours = new Map<string, string>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly map: L.Map,
    readonly projection: Projection,
    frame = frameOf(map),
  ) {
    ({ x: this.width, y: this.height } = frame.size);
    this.ratio = context.getTransform().a;
    this.room = new Room(this.width, this.height);
    this.zoom = frame.zoom;
    this.scale = 256 * 2 ** this.zoom;
    this.origin = frame.origin;
    const beyond = projection.wraps ? Math.max(0, (this.width - this.scale) / 2) : 0;
    this.edges = [beyond, this.width - beyond];
    this.style = getComputedStyle(document.documentElement);
    context.lineJoin = "round";
  }

  /** One of the theme's --map-* colours. */
  colour(name: string): string {
    let colour = this.colours.get(name);
    if (colour === undefined) {
      colour = this.style.getPropertyValue(`--map-${name}`);
      this.colours.set(name, colour);
    }
    return colour;
  }

  /** Where a place is on the screen, or nothing if it is out of view. */
  spots({ lat, lon }: Place): Xy[] {
    const [x, y] = this.projection.forward(lat, lon);
    const offCentre = ([across]: Xy) => Math.abs(across - this.width / 2);
    return this.shifts({ left: x, right: x, top: y, bottom: y })
      .map((shift): Xy => [x * this.scale + shift, y * this.scale - this.origin.y])
      .sort((a, b) => offCentre(a) - offCentre(b))
      .slice(0, 1);
  }

  placeAt(x: number, y: number): Place {
    const { lat, lng } = this.map.containerPointToLatLng([x, y]);
    return { lat, lon: lng };
  }

  fill(rings: Figure[], colour: string, alpha = 1): void {
    this.context.beginPath();
    for (const ring of rings) {
      this.trace(ring, false);
    }
    this.context.globalAlpha = alpha;
    this.context.fillStyle = this.colour(colour);
    this.context.fill("evenodd");
    this.context.globalAlpha = 1;
  }

  stroke(figures: Figure[], pen: Pen): void {
    this.context.beginPath();
    for (const figure of figures) {
      this.trace(figure, true);
    }
    this.ink(pen);
  }

  /** Strokes the current path. */
  ink({ colour, width = 1, dash = [], alpha = 1 }: Pen): void {
    Object.assign(this.context, { strokeStyle: this.colour(colour), lineWidth: width, globalAlpha: alpha });
    this.context.setLineDash(dash);
    this.context.stroke();
    this.context.globalAlpha = 1;
  }

  /** Writes a label unless it would cover another or leave the screen, and says whether it did. */
  label(text: string, spot: Xy, { align, always, ...lettering }: Lettering): boolean {
    return this.block([{ text, ...lettering }], spot, align, always);
  }

  /** The same for several lines, which are written together or not at all. The first is level with the spot. */
  block(lines: Caption[], [x, y]: Xy, align: Lettering["align"] = "center", always = false): boolean {
    if (!always && !this.isFree(x, y, 0, 0)) {
      return false;
    }
    let top = y - (lines[0]?.size ?? 11) / 2;
    const boxes = lines.map(({ text, colour, size = 11, weight = 500 }) => {
      const font = `${weight} ${size}px "Inter Variable", sans-serif`;
      const width = this.widthOf(text, font);
      const left = x - { left: 0, center: width / 2, right: width }[align];
      const box = { text, colour, font, left, top, width, size };
      top += size + lineGap;
      return box;
    });
    if (!always && !boxes.every((box) => this.hasRoom(box.left, box.top, box.width, box.size))) {
      return false;
    }
    this.context.setLineDash([]);
    for (const { text, colour, font, left, top, width, size } of boxes) {
      this.reserve(left - 2, top, width + 4, size);
      this.written.push([text, left, top, width, size]);
      Object.assign(this.context, { font, textAlign: "left", textBaseline: "middle" });
      Object.assign(this.context, { strokeStyle: this.colour("halo"), lineWidth: 3, globalAlpha: 0.85 });
      this.context.strokeText(text, left, top + size / 2);
      Object.assign(this.context, { fillStyle: this.colour(colour), globalAlpha: 1 });
      this.context.fillText(text, left, top + size / 2);
    }
    return true;
  }

  isFree(left: number, top: number, width: number, height: number): boolean {
    const isFreeIn = (room: Room) => room.isFree(left, top, width, height);
    return isFreeIn(this.room) && this.otherRooms.every(isFreeIn);
  }

  reserve(left: number, top: number, width: number, height: number): void {
    this.room.take(left, top, width, height);
  }

  private hasRoom(left: number, top: number, width: number, height: number): boolean {
    const isInView = left >= this.edges[0] && left + width <= this.edges[1] && top >= 0 && top + height <= this.height;
    return isInView && this.isFree(left, top, width, height);
  }

  private widthOf(text: string, font: string): number {
    const key = `${font} ${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (widths.size >= mostWidthsKept) {
        widths.clear();
      }
      this.context.font = font;
      width = this.context.measureText(text).width;
      widths.set(key, width);
    }
    return width;
  }

  /** The horizontal offsets, in pixels, of the copies of a box that are in view. */
  private shifts({ left, top, right, bottom }: Omit<Projected, "xy">): number[] {
    const { scale, origin } = this;
    if (bottom * scale < origin.y - margin || top * scale > origin.y + this.height + margin) {
      return [];
    }
    const first = Math.ceil((origin.x - margin) / scale - right);
    const last = Math.floor((origin.x + this.width + margin) / scale - left);
    const shifts = [];
    for (let copy = first; copy <= last; copy++) {
      if (this.projection.wraps || copy === 0) {
        shifts.push(copy * scale - origin.x);
      }
    }
    return shifts;
  }

  private trace(figure: Figure, asLine: boolean): void {
    const projected = figure.in(this.projection);
    const { xy } = projected;
    const { context, scale, width, height } = this;
    for (const shift of this.shifts(projected)) {
      let [lastX, lastY] = [0, 0];
      for (let i = 0; i < xy.length; i += 2) {
        const x = (xy[i] ?? 0) * scale + shift;
        const y = (xy[i + 1] ?? 0) * scale - this.origin.y;
        const unseen =
          (x < 0 && lastX < 0) ||
          (x > width && lastX > width) ||
          (y < 0 && lastY < 0) ||
          (y > height && lastY > height);
        if (i === 0 || (asLine && (unseen || figure.undrawn?.has(i / 2)))) {
          context.moveTo(x, y);
        } else if (Math.abs(x - lastX) + Math.abs(y - lastY) > 1.5 || i === xy.length - 2) {
          context.lineTo(x, y);
        } else {
          continue;
        }
        lastX = x;
        lastY = y;
      }
    }
  }
}
