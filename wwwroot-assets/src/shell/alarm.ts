// Repeats the alarm for the organisation's own events, until each is acknowledged or this tab silences it.
import { smallButton } from "../button-classes";
import { element } from "./dom";
import { isSoundOn, soundAlarm } from "./sound";
import { tabMemory } from "./storage";

export interface Unanswered {
  id: string;
  text: string;
}

const repeatMs = 15_000;
let unanswered: Unanswered[] = [];
let shown: { words: string; strip: Element } | undefined;

function ringing(): Unanswered[] {
  const silenced = new Set(tabMemory.get<string[]>("silenced"));
  return isSoundOn() ? unanswered.filter((event) => !silenced.has(event.id)) : [];
}

function silence(): void {
  const earlier = tabMemory.get<string[]>("silenced") ?? [];
  tabMemory.set("silenced", [...new Set([...unanswered.map((event) => event.id), ...earlier])].slice(0, 2000));
  showAlarm();
}

function showAlarm(): void {
  const strip = document.querySelector(".alarm-strip");
  const [first, ...more] = ringing();
  const words = first ? `Not acknowledged: ${first.text}${more.length > 0 ? ` and ${more.length} more` : ""}` : "";
  if (!strip || (words === shown?.words && strip === shown.strip)) {
    return;
  }
  shown = { words, strip };
  const button = element("button", { type: "button", class: smallButton }, "Silence the alarm");
  button.addEventListener("click", silence);
  strip.replaceChildren(...(first ? [element("span", {}, words), button] : []));
}

export function watchAlarm(events: Unanswered[]): void {
  unanswered = events;
  showAlarm();
}

export function keepAlarmGoing(): void {
  addEventListener("ladr:sound", showAlarm);
  setInterval(() => ringing().length > 0 && soundAlarm(), repeatMs);
}
