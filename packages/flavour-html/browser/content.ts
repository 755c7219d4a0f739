import { targetOf } from "./dom.js";

/** Lets the keyboard reach the code, tables and formulas that scroll sideways, and only those. */
export function keepScrollersReachable(main: Element): void {
  const scrollers = [...main.querySelectorAll<HTMLElement>("pre, .table, math[display]")];
  new ResizeObserver(() => {
    // To measure something that is folded away, the browser would lay it out by itself.
    const shown = scrollers.filter((scroller) => !scroller.closest("[hidden]"));
    const scrolling = shown.map((scroller) => scroller.scrollWidth > scroller.clientWidth);
    shown.forEach((scroller, index) => {
      if (scrolling[index]) scroller.tabIndex = 0;
      else scroller.removeAttribute("tabindex");
    });
  }).observe(main);
}

/** As on GitHub, an address reaches an anchor that differs only in letter case. */
export function forgiveLetterCase(main: Element): void {
  const follow = (): void => {
    if (location.hash === "" || targetOf(location.hash)) return;
    const sought = location.hash.slice(1).toLowerCase();
    const found = [...main.querySelectorAll("[id]")].find(({ id }) => encodeURI(id).toLowerCase() === sought);
    if (found) location.replace(`#${found.id}`);
  };
  addEventListener("hashchange", follow);
  follow();
}

/** Paper cannot be unfolded. */
export function unfoldForPrint(main: Element): void {
  addEventListener("beforeprint", () => {
    const folded = [...main.querySelectorAll("details")].filter((details) => !details.open);
    const setOpen = (open: boolean): void => {
      for (const details of folded) details.open = open;
    };
    setOpen(true);
    addEventListener("afterprint", () => setOpen(false), { once: true });
  });
}
