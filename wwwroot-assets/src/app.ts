import type { MapView } from "./map/map-view";
import type { MapChange, Server } from "./map/types";
import { handleClicks, keepPickersFromSending } from "./shell/actions";
import { keepAlarmGoing } from "./shell/alarm";
import { watchForEvents } from "./shell/alerts";
import { tick } from "./shell/clock";
import { guardControls, refuseHugePastes } from "./shell/controls";
import { dropDialogDrafts, keepDrafts } from "./shell/drafts";
import { fetchFonts } from "./shell/fonts";
import { beatFor, connect } from "./shell/link";
import { keepChoicesInSight } from "./shell/phone";
import { prepareSound, showSoundState } from "./shell/sound";
import { followTheme } from "./shell/theme";

type MapHost = HTMLElement & { view?: MapView };
let mapModule: Promise<typeof import("./map/map-view")> | undefined;

async function updateMap(host: MapHost | null, server: Server, change: MapChange): Promise<void> {
  // One promise for every call, so that changes are applied in the order in which they came.
  mapModule ??= import("./map/map-view");
  const { MapView } = await mapModule;
  if (host?.isConnected) {
    host.view ??= new MapView(host, server, change.settings);
    host.view.apply(change);
  }
}

/** Everything that the server's components call. */
Object.assign(window, { ladr: { beatFor, dropDialogDrafts, updateMap } });

fetchFonts("Blazor" in window);
followTheme();
guardControls();
keepDrafts();
handleClicks();
document.querySelector<HTMLElement>("[data-autofocus]")?.focus();
if ("Blazor" in window) {
  setInterval(() => {
    tick();
    showSoundState();
  }, 500);
  addEventListener("beforeprint", tick);
  keepPickersFromSending();
  refuseHugePastes();
  keepChoicesInSight();
  prepareSound();
  keepAlarmGoing();
  watchForEvents();
  connect();

  // Connecting takes many round trips, during which the line is idle.
  if (document.querySelector(".map")) {
    mapModule = import("./map/map-view");
  }
}
