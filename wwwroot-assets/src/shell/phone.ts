// On a narrow screen, what the user has chosen may lie out of sight.

/** As in board.css, where the panel goes below the list. */
const isStacked = matchMedia("(max-width: 860px)");

let tapped: string | undefined;
let currentPage: Element | null = null;

function reveal(): void {
  const summary = tapped && document.querySelector(`.board-panel > [data-event-id="${tapped}"]`);
  if (summary) {
    tapped = undefined;
    summary.scrollIntoView();
  }
  const link = document.querySelector<HTMLElement>(".subsections [aria-current]");
  if (link !== currentPage) {
    currentPage = link;
    link?.parentElement?.scrollTo({ left: link.offsetLeft - (innerWidth - link.offsetWidth) / 2 });
  }
}

export function keepChoicesInSight(): void {
  document.addEventListener("click", ({ target }) => {
    const row = target instanceof Element && isStacked.matches ? target.closest<HTMLElement>(".board-row") : null;
    tapped = row?.dataset.eventId;
    reveal();
  });
  new MutationObserver(reveal).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["aria-current"],
  });
  reveal();
}
