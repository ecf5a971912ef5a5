import type { Sheet } from "./sheet";

const printRatio = 2;

/** Copies the current view into one picture, which the page can scale to the paper without the map moving. */
export function snapshot(picture: HTMLCanvasElement, container: HTMLElement, [land, ...overlays]: Sheet[]): void {
  const box = container.getBoundingClientRect();
  const context = picture.getContext("2d");
  if (!context || !land || box.width === 0) {
    return;
  }
  Object.assign(picture, { width: box.width * printRatio, height: box.height * printRatio });
  context.scale(printRatio, printRatio);
  const copy = (sheet: Sheet) => {
    sheet.draw(printRatio);
    context.drawImage(sheet.canvas, 0, 0, box.width, box.height);
  };
  copy(land);
  for (const tile of container.querySelectorAll<HTMLImageElement>("img.leaflet-tile-loaded")) {
    const { left, top, width, height } = tile.getBoundingClientRect();
    context.drawImage(tile, left - box.left, top - box.top, width, height);
  }
  overlays.forEach(copy);
  context.textAlign = "right";
  context.fillText(container.querySelector(".leaflet-control-attribution")?.textContent ?? "", box.width - 8, 14);
}
