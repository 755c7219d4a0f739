/** Lets the keyboard reach the code, tables and formulas that scroll sideways, and only those. */
export function keepScrollersReachable(main: Element): void {
  const scrollers = [...main.querySelectorAll<HTMLElement>("pre, .table, math[display]")];
  new ResizeObserver(() => {
    const scrolling = scrollers.map((scroller) => scroller.scrollWidth > scroller.clientWidth);
    scrollers.forEach((scroller, index) => {
      if (scrolling[index]) scroller.tabIndex = 0;
      else scroller.removeAttribute("tabindex");
    });
  }).observe(main);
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
