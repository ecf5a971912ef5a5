// A connection can break between a page and its files. Such a page would never update, so it says so and loads again.
import { setText } from "./dom";

export const retryEveryMs = 2000;

/** Reloading onto an error page would end the recovery, so the page itself must be seen to load first. */
export async function answers(url: string): Promise<boolean> {
  const response = await fetch(url, { cache: "no-store", redirect: "manual", signal: AbortSignal.timeout(15_000) });
  return response.status < 500 && response.status !== 429;
}

export function reloadIfIncomplete(): void {
  const missing: string[] = [];
  const noteMissingFile = ({ target }: Event) => {
    if (target instanceof HTMLScriptElement) {
      missing.push(target.src);
    } else if (target instanceof HTMLLinkElement && target.rel === "stylesheet") {
      missing.push(target.href);
    }
  };
  addEventListener("error", noteMissingFile, { capture: true });
  document.addEventListener("readystatechange", () => {
    const isCutShort = !document.querySelector("script[data-app]");
    if (document.readyState === "complete" && (isCutShort || missing.length > 0)) {
      sayStale();
      reloadOnceAllAnswer([location.href, ...missing]);
    }
  });
}

function sayStale(): void {
  document.documentElement.dataset.link = "link-lost";
  setText(document.querySelector("[data-stale-cause]"), "This page did not load whole. It will load again by itself.");
}

function reloadOnceAllAnswer(urls: string[]): void {
  setTimeout(async () => {
    const results = await Promise.allSettled(urls.map(answers));
    if (results.every((result) => result.status === "fulfilled" && result.value)) {
      location.reload();
    } else {
      reloadOnceAllAnswer(urls);
    }
  }, retryEveryMs);
}
