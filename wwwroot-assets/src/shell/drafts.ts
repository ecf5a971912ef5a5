// What is typed belongs to the browser until it is saved, so a lost connection or a reload loses none of it.
import { preferences } from "./storage";

type Field = HTMLInputElement | HTMLTextAreaElement;
type Drafts = Record<string, string>;

const typedIn = new Set<Field>();
const restored = new WeakMap<Field, string>();
const lastKept = new WeakMap<Field, string>();

const stored = () => preferences.get<Drafts>("drafts") ?? {};

/** `data-draft` lists the field's name first, then its earlier names, as of the events that a merge absorbed. */
const namesOf = (field: Field) => field.dataset.draft?.split(" ") ?? [];

const tellServer = (field: Field) => field.dispatchEvent(new Event("input", { bubbles: true }));

function drop(field: Field): void {
  const kept = Object.entries(stored()).filter(([name]) => !namesOf(field).includes(name));
  preferences.set("drafts", Object.fromEntries(kept));
}

export function dropDialogDrafts(): void {
  document.querySelectorAll<Field>(".mud-dialog [data-draft]").forEach(drop);
}

function keep(field: Field): void {
  typedIn.add(field);
  lastKept.set(field, field.value);
  const [name] = namesOf(field);
  if (name) {
    drop(field);
    preferences.set("drafts", field.value ? { ...stored(), [name]: field.value } : stored());
  }
}

/** The server empties a field once it has saved the text, and that ends the draft. */
function followServer(): void {
  for (const field of typedIn) {
    if (field.value !== lastKept.get(field)) {
      keep(field);
    }
    if (!field.isConnected) {
      typedIn.delete(field);
    }
  }
}

/** A field that the server drew before it was connected is drawn again afterwards, so this waits for the link. */
function restore(): void {
  followServer();
  if (document.documentElement.dataset.link !== "live") {
    return;
  }
  for (const field of document.querySelectorAll<Field>("[data-draft]")) {
    if (restored.get(field) !== field.dataset.draft) {
      restored.set(field, field.dataset.draft ?? "");
      const drafts = stored();
      const text = namesOf(field).flatMap((name) => drafts[name] ?? []);
      if (text.length > 0) {
        field.value = text.join("\n");
        tellServer(field);
      }
    }
  }
}

export function keepDrafts(): void {
  document.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text")) {
      keep(target);
    }
  });
  document.addEventListener("submit", ({ target }) => {
    if (target instanceof HTMLFormElement && target.action.endsWith("/sign-out")) {
      typedIn.clear();
      preferences.set("drafts", {});
    }
  });
  // Keys that were pressed while the link was down never reached the server.
  addEventListener("ladr:recovered", () => [...typedIn].filter((field) => field.isConnected).forEach(tellServer));
  addEventListener("ladr:link", restore);
  addEventListener("pagehide", followServer);
  setInterval(restore, 250);
}
