import L from "leaflet";
import { Painter, type Written } from "./painter";
import type { Projection } from "./projection";
import { Room } from "./room";

/** A canvas that covers the map and is painted afresh, at most once a frame, whenever the view or its data change. */
export class Sheet {
  readonly canvas: HTMLCanvasElement;
  /** The labels of the last frame. */
  written: Written[] = [];
  private room = new Room(0, 0);
  private readonly leaders: Sheet[] = [];
  private readonly followers: Sheet[] = [];
  private frame = 0;

  constructor(
    private readonly map: L.Map,
    name: string,
    zIndex: number,
    private readonly projection: () => Projection,
    private readonly paint: (painter: Painter) => void,
  ) {
    const pane = map.createPane(name);
    pane.style.zIndex = String(zIndex);
    this.canvas = L.DomUtil.create("canvas", `map-sheet map-${name}`, pane);
    map.on("move zoom resize viewreset", () => this.invalidate());
    map.on("unload", () => cancelAnimationFrame(this.frame));
  }

  /** Keeps this sheet's labels clear of those on other sheets, which must have been made before it. */
  givesWayTo(...leaders: Sheet[]): this {
    for (const leader of leaders) {
      this.leaders.push(leader);
      leader.followers.push(this);
    }
    return this;
  }

  invalidate(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  draw(ratio = devicePixelRatio): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { x: width, y: height } = this.map.getSize();
    const context = this.canvas.getContext("2d");
    if (context && width > 0 && height > 0) {
      Object.assign(this.canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
      Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
      L.DomUtil.setPosition(this.canvas, this.map.containerPointToLayerPoint([0, 0]));
      context.scale(ratio, ratio);
      const painter = new Painter(context, this.map, this.projection());
      painter.otherRooms = this.leaders.map((leader) => leader.room);
      context.beginPath();
      context.rect(painter.edges[0], 0, painter.edges[1] - painter.edges[0], height);
      context.clip();
      this.paint(painter);
      this.keep(painter);
    }
  }

  private keep({ room, written }: Painter): void {
    const hasMoved = !room.isLike(this.room);
    this.room = room;
    this.written = written;
    for (const follower of hasMoved ? this.followers : []) {
      follower.invalidate();
    }
  }
}
