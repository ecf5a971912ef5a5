import { element } from "../shell/dom";

/** Strokes on a 20-unit square. */
const icons = {
  layers: "M10 3 2.5 7 10 11l7.5-4zM2.5 10.5l7.5 4 7.5-4M2.5 13.5l7.5 4 7.5-4",
  ruler: "M2 13 13 2l5 5L7 18zM6 9l2 2M9 6l2 2",
  follow: "M10 5a5 5 0 1 0 .01 0M10 1v4M10 15v4M1 10h4M15 10h4M10 9.5v1",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  polar: "M10 2a8 8 0 1 0 .01 0M10 6.5a3.5 3.5 0 1 0 .01 0M10 2v16M2 10h16",
  go: "M10 18s6-5.5 6-10A6 6 0 0 0 4 8c0 4.5 6 10 6 10zM10 6a2 2 0 1 0 .01 0",
  search: "M8.5 3a5.5 5.5 0 1 0 .01 0M12.5 12.5 18 18",
  draw: "M4 6l9-3 4 9-7 5-7-4z",
  mark: "M5 18V3M5 4h10l-2.5 3.5L15 11H5",
  clear: "M5 5l10 10M15 5 5 15",
};

function icon(name: keyof typeof icons): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", icons[name]);
  return svg;
}

/** The buttons over the map, and the panels that they open, one at a time. */
export class Toolbar {
  readonly element = element("div", { class: "map-tools" });
  private readonly buttons = element("div", { class: "map-buttons", role: "group", "aria-label": "Map tools" });
  private readonly panels = new Map<HTMLElement, HTMLElement>();
  private readonly toggles = new Map<HTMLElement, () => boolean>();

  constructor() {
    this.element.append(this.buttons);
    this.element.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        this.buttons.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
        this.close();
      }
    });
  }

  button(name: keyof typeof icons, title: string, act: () => void, pressed?: () => boolean): HTMLElement {
    const attributes = { type: "button", title, "aria-label": title, "data-tool": name };
    const button = element("button", attributes, icon(name), element("span", {}, title));
    button.addEventListener("click", () => {
      act();
      this.refresh();
    });
    if (pressed) {
      this.toggles.set(button, pressed);
    }
    return this.buttons.appendChild(button);
  }

  panel(name: keyof typeof icons, title: string, content: () => Node[]): void {
    const panel = this.element.appendChild(element("div", { class: "map-panel", hidden: "" }));
    const button = this.button(name, title, () => {
      const opening = panel.hidden;
      this.close();
      if (opening) {
        panel.replaceChildren(...content());
        panel.hidden = false;
        button.ariaExpanded = "true";
        panel.querySelector("input")?.focus();
      }
    });
    button.ariaExpanded = "false";
    this.panels.set(button, panel);
  }

  close(): void {
    for (const [button, panel] of this.panels) {
      button.ariaExpanded = "false";
      panel.hidden = true;
    }
  }

  refresh(): void {
    for (const [button, pressed] of this.toggles) {
      button.ariaPressed = String(pressed());
    }
  }
}
