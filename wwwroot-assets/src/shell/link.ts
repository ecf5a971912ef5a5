// Watches the server's beat from the browser's side, says when the screen is stale, and recovers with no click.
import { serverNow, synchronise, timeOfDay } from "./clock";
import { setText } from "./dom";
import { answers, retryEveryMs } from "./loading";

interface BlazorRuntime {
  start(options: object): Promise<void>;
  reconnect(): Promise<boolean>;
}
interface ConnectionBuilder {
  withServerTimeout(milliseconds: number): ConnectionBuilder;
}
declare const Blazor: BlazorRuntime;

type State = "connecting" | "live" | "link-lost" | "source-lost";

/** The server beats every two seconds. */
const staleAfterMs = 7000;
const renewEveryMs = 3_600_000;
/** A connection that looks open and stays mute, although the server answers this many probes, is given up. */
const muteProbesBeforeReload = 10;
/** A node that has its database back says so within a beat, so this many probes show that another node answers. */
const readyProbesBeforeReload = 3;
const words: Record<State, [chip: string, cause: string]> = {
  connecting: ["Connecting", ""],
  live: ["Live", ""],
  "link-lost": ["Stale", "The connection to the LADR server is lost."],
  "source-lost": ["Stale", "The LADR server cannot reach its database."],
};

/** Its address holds a hash of its content. */
const ownScript = document.querySelector("script[data-app]")?.getAttribute("src");

let lastBeat = Date.now();
let lastCurrent = serverNow();
let heard = false;
let sourceAvailable = true;
let connectionDown = false;
let isOtherVersion = false;
let muteProbes = 0;
let readyProbes = 0;

/** A server that expects another script would look live here, while this one might miss its new events. */
export function beatFor(script: string, serverTime: number, sourceIsAvailable: boolean): void {
  isOtherVersion = script !== ownScript;
  if (isOtherVersion) {
    show();
    return;
  }
  synchronise(serverTime);
  lastBeat = Date.now();
  heard = true;
  muteProbes = 0;
  sourceAvailable = sourceIsAvailable;
  if (sourceIsAvailable) {
    lastCurrent = serverTime;
  }
  show();
}

function state(): State {
  if (connectionDown || isOtherVersion || Math.abs(Date.now() - lastBeat) > staleAfterMs) {
    return "link-lost";
  }
  if (!heard) {
    return "connecting";
  }
  return sourceAvailable ? "live" : "source-lost";
}

function show(): void {
  const now = state();
  const [chip, cause] = words[now];
  const before = document.documentElement.dataset.link;
  if (before !== now) {
    document.documentElement.dataset.link = now;
    dispatchEvent(new Event("ladr:link"));
    if (before === "link-lost") {
      dispatchEvent(new Event("ladr:recovered"));
    }
  }
  setText(document.querySelector("[data-link-word]"), chip);
  setText(
    document.querySelector("[data-stale-cause]"),
    cause && `${cause} Nothing after ${timeOfDay(lastCurrent)} is shown. This page will recover by itself.`,
  );
}

/** The page's own node may have lost the database for long, while the proxy has another that is ready. */
async function moveToReadyNode(): Promise<void> {
  const isOneReady = state() === "source-lost" && (await answers("health/ready"));
  readyProbes = isOneReady ? readyProbes + 1 : 0;
  if (readyProbes >= readyProbesBeforeReload && (await answers(location.href)) && state() === "source-lost") {
    location.reload();
  }
}

async function recover(): Promise<void> {
  if (state() !== "link-lost" || !(await answers("health/live"))) {
    return;
  }
  const givenUp = isOtherVersion || ++muteProbes > muteProbesBeforeReload || (connectionDown && !(await reconnect()));
  if (givenUp && (await answers(location.href)) && state() === "link-lost") {
    location.reload();
  }
}

function reconnect(): Promise<boolean> {
  const tooLong = new Promise<boolean>((resolve) => setTimeout(resolve, 15_000, false));
  return Promise.race([Blazor.reconnect(), tooLong]);
}

function keepRecovering(): void {
  recover()
    .then(moveToReadyNode)
    .catch((cause) => console.info("The server is still out of reach.", cause))
    .finally(() => setTimeout(keepRecovering, retryEveryMs));
}

/** An open page makes no requests of its own, and a wall screen must still be signed in when it next reloads. */
function renewCookie(): void {
  fetch("sign-in/renew", { cache: "no-store" }).catch((cause) => console.info("The sign-in was not renewed.", cause));
}

export function connect(): void {
  const setDown = (down: boolean) => () => {
    connectionDown = down;
    show();
  };
  setInterval(show, 500);
  document.addEventListener("visibilitychange", show);
  document.addEventListener("resume", show);
  // Browsers do not put a tab to sleep while it holds a lock.
  void navigator.locks?.request("ladr-awake", { mode: "shared" }, () => new Promise(() => {}));
  setInterval(renewCookie, renewEveryMs);
  show();
  keepRecovering();
  void Blazor.start({
    ssr: { disableDomPreservation: true },
    circuit: {
      configureSignalR: (builder: ConnectionBuilder) => builder.withServerTimeout(20_000),
      reconnectionHandler: { onConnectionDown: setDown(true), onConnectionUp: setDown(false) },
    },
  });
}
