// The fonts weigh as much as all else that a position needs. On a slow line they come last, and the system's serve until then.
import { preferences } from "./storage";

const quickLoadMs = 1500;
const slowLineDelayMs = 40_000;

function useFonts(): void {
  document.querySelector("link[data-fonts]")?.removeAttribute("disabled");
  preferences.set("has-fonts", true);
}

export function useFontsIfFetchedBefore(): void {
  if (preferences.get("has-fonts")) {
    useFonts();
  }
}

export function fetchFonts(isLivePage: boolean): void {
  if (performance.now() < quickLoadMs) {
    useFonts();
  } else if (isLivePage) {
    setTimeout(useFonts, slowLineDelayMs);
  }
}
