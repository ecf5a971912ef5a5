// This script is part of the page itself. It runs before the first paint, and also when no other file arrives.
import { useFontsIfFetchedBefore } from "./shell/fonts";
import { reloadIfIncomplete } from "./shell/loading";
import { applyTheme } from "./shell/theme";

applyTheme();
useFontsIfFetchedBefore();
if (document.documentElement.hasAttribute("data-live")) {
  reloadIfIncomplete();
}
