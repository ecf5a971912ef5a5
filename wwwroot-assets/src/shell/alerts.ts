// Announces new events. The server keeps a hidden list of the live ones in the page; this tab remembers which it has
// seen, so an event that began while the link was down, or during a reload, is announced as well.
import { smallButton } from "../button-classes";
import { watchAlarm } from "./alarm";
import { element } from "./dom";
import { isSoundOn, soundAlarm } from "./sound";
import { tabMemory } from "./storage";

/** As NewEvents.razor writes it. */
interface Alert {
  id: string;
  text: string;
  afresh?: string;
  isOwn?: true;
  isLeftOut?: true;
  isAcknowledged?: true;
  isWaiting?: true;
}

interface Memory {
  viewer: string;
  known: string[];
  pending: string[];
}

const listed = 3;

/** NewEvents.razor lists this many of the organisation's own events, and as many others, newest first. */
const mostListed = 50;

/** More than the server lists, so that one that leaves the list and returns is still known. */
const mostRemembered = 2000;
let pending: Alert[] = [];

/** A plus sign while older new events may have dropped off the server's list, uncounted. */
let orMore = "";
let opened: string | undefined;
let shown: { summary: string; banner: Element } | undefined;

/** An event that alerts afresh, or becomes the organisation's own, is announced as a new one. */
function idOf(event: Alert): string {
  return [event.id, event.afresh, event.isOwn ? "own" : ""].join("");
}

/** The event whose page this is, or that has been chosen on the board. */
function openEvent(): string | undefined {
  return location.pathname.split("/events/")[1] ?? new URLSearchParams(location.search).get("event") ?? undefined;
}

function notifyDesktop(event: Alert): void {
  if (!isSoundOn() || !("Notification" in window) || Notification.permission !== "granted") {
    return;
  }
  try {
    const options = { body: event.text, tag: event.id, requireInteraction: true };
    new Notification("Aircraft in distress", options).addEventListener("click", () => window.focus());
  } catch (cause) {
    console.info("This browser shows no desktop notifications from a page.", cause);
  }
}

function dismiss(ids: (string | undefined)[]): void {
  const memory = tabMemory.get<Memory>("alerts");
  tabMemory.set("alerts", memory && { ...memory, pending: memory.pending.filter((id) => !ids.includes(id)) });
  review();
}

function showBanner(banner: Element): void {
  const links = pending.slice(0, listed).map((event) => {
    const link = element("a", { href: `events/${event.id}` }, event.text);
    link.addEventListener("click", () => setTimeout(dismiss, 0, [idOf(event)]));
    return link;
  });
  const close = element("button", { type: "button", class: smallButton }, "Dismiss");
  close.addEventListener("click", () => dismiss(pending.map(idOf)));
  const title = element("strong", {}, pending.length === 1 ? "New event" : `${pending.length}${orMore} new events`);
  const rest = pending.length - listed;
  const more = rest > 0 ? [element("a", { href: "" }, `and ${rest}${orMore} more`)] : [];
  banner.replaceChildren(...(pending.length > 0 ? [title, element("div", {}, ...links, ...more), close] : []));
}

function showTitle(): void {
  // Blazor owns the title's nodes, and may put comments among them.
  const text = [...(document.head.querySelector("title")?.childNodes ?? [])].find((node) => node instanceof Text);
  const plain = text?.data.replace(/^(STALE · )?(\(\d+\+?\) NEW DISTRESS · )?/, "");
  const stale = document.documentElement.dataset.link?.endsWith("lost") ? "STALE · " : "";
  const title = `${stale}${pending.length > 0 ? `(${pending.length}${orMore}) NEW DISTRESS · ` : ""}${plain}`;
  if (text && title !== text.data) {
    text.data = title;
  }
}

/** The oldest event of each list that is full. */
function endsOfFullLists(events: Alert[]): Alert[] {
  const own = events.filter((event) => event.isOwn);
  const others = events.filter((event) => !event.isOwn);
  return [...own.slice(mostListed - 1), ...others.slice(mostListed - 1)];
}

function review(): void {
  const list = document.querySelector<HTMLElement>("[data-live-events]");
  const banner = document.querySelector(".new-events");
  if (!list || !banner) {
    return;
  }
  const events: Alert[] = JSON.parse(list.dataset.alerts ?? "[]");
  const viewer = list.dataset.liveEvents ?? "";
  const stored = tabMemory.get<Memory>("alerts");
  const memory = stored?.viewer === viewer ? stored : { viewer, known: events.map(idOf), pending: [] };
  const [known, waiting] = [new Set(memory.known), new Set(memory.pending)];
  const justOpened = openEvent() === opened ? undefined : openEvent();
  opened = openEvent();
  const announced = events.filter((event) => !event.isAcknowledged && !event.isLeftOut && event.id !== justOpened);
  const fresh = announced.filter((event) => !known.has(idOf(event)));
  pending = announced.filter((event) => !known.has(idOf(event)) || waiting.has(idOf(event)));
  orMore = endsOfFullLists(events).some((event) => pending.includes(event)) ? "+" : "";
  const seen = [...new Set([...events.map(idOf), ...known])].slice(0, mostRemembered);
  tabMemory.set("alerts", { viewer, known: seen, pending: pending.map(idOf) });
  const unanswered = events.filter((event) => event.isWaiting);
  watchAlarm(unanswered.map((event) => ({ id: idOf(event), text: event.text })));

  const named = pending.slice(0, listed).map((event) => idOf(event) + event.text);
  const summary = `${pending.length}${orMore} ${named}`;
  // The banner is a new element once a page that has just loaded becomes interactive.
  if (summary !== shown?.summary || banner !== shown.banner) {
    shown = { summary, banner };
    showBanner(banner);
  }
  if (fresh.length > 0) {
    soundAlarm();
    fresh.slice(0, listed).forEach(notifyDesktop);
  }
  showTitle();
}

export function watchForEvents(): void {
  let reviewed: string | undefined;
  // An observer, since a background tab's timers may run only once a minute.
  new MutationObserver(() => {
    const version = document.querySelector<HTMLElement>("[data-live-events]")?.dataset.version;
    if (version !== reviewed || openEvent() !== opened) {
      reviewed = version;
      review();
    }
    showTitle();
  }).observe(document.documentElement, {
    subtree: true,
    childList: true,
    attributeFilter: ["data-version", "data-link", "aria-current"],
  });
}
