// The towns in view, which the server picks from a list that is too large to send.
import { wrap } from "./coordinates";
import type { Painter } from "./painter";
import type { Place } from "./types";

interface Town extends Place {
  name: string;
}

const fromZoom = 6.5;
const settlesMs = 200;

export class Towns {
  private towns: Town[] = [];
  private wanted = "";
  private timer = 0;

  paint(painter: Painter): void {
    if (painter.zoom < fromZoom || !painter.projection.wraps) {
      return;
    }
    this.ask(painter);
    for (const town of this.towns) {
      for (const [x, y] of painter.spots(town)) {
        const hasRoom = painter.isFree(x - 14, y - 12, 28, 24);
        if (hasRoom && painter.label(town.name, [x + 6, y], { colour: "name", size: 11, align: "left" })) {
          painter.reserve(x - 3, y - 3, 6, 6);
          painter.context.fillRect(x - 1.5, y - 1.5, 3, 3);
        }
      }
    }
  }

  private ask(painter: Painter): void {
    const [topLeft, bottomRight] = [painter.placeAt(0, 0), painter.placeAt(painter.width, painter.height)];
    const box = [wrap(topLeft.lon), bottomRight.lat, wrap(bottomRight.lon), topLeft.lat]
      .map((edge) => edge.toFixed(2))
      .join();
    if (box !== this.wanted) {
      this.wanted = box;
      clearTimeout(this.timer);
      this.timer = setTimeout(
        () => this.load(box).catch((cause) => console.warn("Towns could not be loaded.", cause)),
        settlesMs,
      );
    }
  }

  private async load(box: string): Promise<void> {
    const response = await fetch(`map/towns?bbox=${box}`);
    const towns: Town[] = response.ok ? await response.json() : [];
    if (box === this.wanted) {
      this.towns = towns;
      dispatchEvent(new Event("ladr:reference"));
    }
  }
}
