// The tools with which an officer puts a mark or a searched area on a case's map.
import type L from "leaflet";
import type { Camera } from "./camera";
import type { Drawing } from "./drawing";
import type { Toolbar } from "./toolbar";
import type { MapCase, Server } from "./types";

export class CaseTools {
  private isMarking = false;
  private drawing?: Drawing;
  private buttons?: { mark: HTMLElement; draw: HTMLElement };

  constructor(
    private readonly map: L.Map,
    private readonly camera: Camera,
    private readonly toolbar: Toolbar,
    private readonly server: Server,
  ) {}

  /** What to do next, while a tool waits for the map to be clicked. */
  get hint(): string {
    if (this.drawing?.active) {
      return "Click each corner, then the first corner again";
    }
    return this.isMarking ? "Click the place to mark" : "";
  }

  offer({ mayMark, mayDraw }: MapCase, changed: () => void): void {
    const mark = () => {
      this.drawing?.clear();
      this.isMarking = !this.isMarking;
      changed();
    };
    this.buttons ??= {
      mark: this.toolbar.button("mark", "Mark", mark, () => this.isMarking),
      draw: this.toolbar.button(
        "draw",
        "Searched",
        () => void this.draw(changed),
        () => this.drawing?.active === true,
      ),
    };
    this.buttons.mark.hidden = !mayMark;
    this.buttons.draw.hidden = !mayDraw;
    this.toolbar.refresh();
  }

  /** Says whether a tool has taken the click. */
  click(at: L.LatLng): boolean {
    const isTaken = this.hint !== "";
    if (this.isMarking) {
      this.isMarking = false;
      this.toolbar.refresh();
      void this.server.invokeMethodAsync("Picked", at.lat, at.lng);
    }
    return isTaken;
  }

  private async draw(changed: () => void): Promise<void> {
    const { Drawing } = await import("./drawing");
    const drawn = (geoJson: string | null) => {
      void this.server.invokeMethodAsync("Drawn", geoJson);
      setTimeout(changed);
    };
    this.drawing ??= new Drawing(this.map, drawn, false);
    this.isMarking = false;
    this.camera.release();
    this.drawing[this.drawing.active ? "clear" : "start"]();
    changed();
  }
}
