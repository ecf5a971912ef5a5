// The contents of the toolbar's panels.
import { primaryButton } from "../button-classes";
import { element } from "../shell/dom";
import { backdropKey, type LayerChoice, layerTitles } from "./backdrop";
import { isKnownEmpty, reference, type Source } from "./reference";
import { type LabelProperty, labelProperties } from "./traffic";
import type { MapBackdrop, Place, Server } from "./types";

export function layerChoices(layers: LayerChoice, backdrops: MapBackdrop[], changed: () => void): Node[] {
  const choice = (key: string, title: string, note: string) => {
    const box = element("input", { type: "checkbox" });
    box.checked = layers.has(key);
    box.addEventListener("change", () => {
      layers.set(key, box.checked);
      changed();
    });
    return element("label", { class: "check" }, box, title, element("small", { class: "muted" }, note));
  };
  return [
    ...Object.entries(layerTitles).map(([key, title]) =>
      choice(key, title, isKnownEmpty(key as Source) ? "none loaded" : ""),
    ),
    ...backdrops.map((backdrop) => choice(backdropKey(backdrop), backdrop.name, "outside service")),
  ];
}

export function labelChoice(current: LabelProperty, changed: (property: LabelProperty) => void): Node {
  const titled = (name: string) => new Option(name.charAt(0).toUpperCase() + name.slice(1), name);
  const select = element("select", { class: "input" }, ...Object.keys(labelProperties).map(titled));
  select.value = current;
  select.addEventListener("change", () => changed(select.value as LabelProperty));
  return element("label", { class: "field" }, "Position labels", select);
}

export function goToForm(server: Server, go: (place: Place | undefined) => void): Node[] {
  reference("airports");
  const field = element("input", {
    class: "input",
    placeholder: "N54°12.3' W021°40.8'",
    autocomplete: "off",
    spellcheck: "false",
  });
  const problem = element("p", { class: "validation-message", role: "alert" });
  const form = element(
    "form",
    { class: "stack" },
    element("label", { class: "field" }, "Position or airport code", field),
    problem,
    element("button", { class: primaryButton }, "Go"),
  );
  const locate = async (typed: string): Promise<Place | undefined> =>
    reference("airports").find((airport) => airport.code === typed)?.label ??
    (await server.invokeMethodAsync<Place | null>("Locate", typed.slice(0, 1000))) ??
    undefined;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const typed = field.value.trim().toUpperCase();
    problem.textContent = document.documentElement.dataset.link === "link-lost" ? "This needs the server." : "";
    const place = typed ? await locate(typed) : undefined;
    if (place || !typed) {
      go(place);
    } else {
      problem.textContent = "Not a position. Try 54.205, -21.68 or 5412N 02141W, latitude first.";
    }
  });
  return [form];
}
