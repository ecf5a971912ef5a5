// A control acts once for a double click, and not at all while the server cannot hear it.

/** Those that need the server's connection. controls.css greys out the same ones. */
const needsLink = "button.mud-button-root:not([data-action], [data-copy], form[method=post] *, .map *)";

/** Here a quick second click means "once more". */
const repeats = ".map, .mud-table-pagination, .mud-picker, .mud-table-head, .mud-tabs-tabbar";

const isLinkDown = () => ["connecting", "link-lost"].includes(document.documentElement.dataset.link ?? "");

export function guardControls(): void {
  const guard = (event: MouseEvent) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    const isSecondClick = event.detail > 1 && !button?.closest(repeats);
    if (button && (isSecondClick || (isLinkDown() && button.matches(needsLink)))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  addEventListener("click", guard, { capture: true });
}

/** The server drops a connection that sends 128 KiB in one piece. A field's text travels as JSON within JSON. */
const mostBytesInField = 120_000;

export function refuseHugePastes(): void {
  document.addEventListener("beforeinput", (event) => {
    const field = event.target;
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) || !event.data) {
      return;
    }
    const text = field.value.slice(0, field.selectionStart ?? undefined) + event.data;
    const whole = text + field.value.slice(field.selectionEnd ?? field.value.length);
    if (new Blob([JSON.stringify(JSON.stringify(whole))]).size > mostBytesInField) {
      event.preventDefault();
      field.setCustomValidity(`Nothing was pasted. ${whole.length.toLocaleString("en")} characters are too many.`);
      field.reportValidity();
      for (const next of ["input", "blur"]) {
        field.addEventListener(next, () => field.setCustomValidity(""), { once: true });
      }
    }
  });
}
