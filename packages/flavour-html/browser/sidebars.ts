import { siteUrl, targetOf } from "./dom.js";

/** Puts the tree of a large site, whose URLs start at the top folder, in the sidebar. */
export function showPageTree(html: string): void {
  const sidebar = document.querySelector<HTMLElement>("nav.pages");
  if (!sidebar) return;
  const here = sidebar.dataset.page;
  sidebar.innerHTML = html;
  for (const link of sidebar.querySelectorAll("a")) {
    const url = link.getAttribute("href") ?? "";
    link.href = siteUrl(url);
    if (url === here) markCurrentPage(link);
  }
  revealCurrent(sidebar);
}

function markCurrentPage(link: HTMLElement): void {
  link.setAttribute("aria-current", "page");
  for (let part: Element | null = link.nextElementSibling ?? link; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
  }
}

/** The filter stays at the top of a sidebar, over its rows. */
const FILTER_HEIGHT = 48;

function revealCurrent(sidebar: HTMLElement): void {
  const link = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
  const view = sidebar.getBoundingClientRect();
  // A row that the filter hides has no height.
  if (link?.height && (link.top < view.top + FILTER_HEIGHT || link.bottom > view.bottom)) {
    sidebar.scrollTop += link.top - view.top - view.height / 3;
  }
}

export function setUpSidebar(sidebar: HTMLElement): void {
  const close = (): void => {
    if (sidebar.matches(":popover-open")) sidebar.hidePopover();
  };
  sidebar.addEventListener("toggle", () => revealCurrent(sidebar));
  sidebar.addEventListener("click", ({ target }) => target instanceof Element && target.closest("a") && close());
  revealCurrent(sidebar);
}

/** How far down the window a heading must have come to count as the one being read. */
const READING_LINE = 120;

/** Keeps the section that is being read marked in the outline. */
export function followReader(outline: HTMLElement): void {
  const places = [...outline.querySelectorAll("a")].map((link) => ({
    link,
    target: targetOf(link.hash),
  }));
  let current: Element | undefined;
  const update = (): void => {
    const link = places.findLast(
      ({ target }) => target?.offsetParent && target.getBoundingClientRect().top < READING_LINE,
    )?.link;
    if (link === current) return;
    current?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    current = link;
    revealCurrent(outline);
  };
  addEventListener("scroll", update, { passive: true });
  update();
}
