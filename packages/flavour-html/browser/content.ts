/** A narrower column could not be read, so a table of more columns than fit scrolls instead. */
const MIN_COLUMN_PX = 60;

/** Makes a table that is too wide fit, with smaller gaps and by breaking its longest words. */
export function fitTables(main: HTMLElement): void {
  const tables = [...main.querySelectorAll<HTMLElement>(".table:not(:has(> .summary))")];
  let width = 0;
  const fit = (): void => {
    // A phone tells of a resize whenever its address bar moves.
    if (tables.length === 0 || width === innerWidth) return;
    width = innerWidth;
    for (const table of tables) table.classList.remove("tight");
    const tooWide = tables.filter((table) => {
      const columns = table.querySelector("tr")?.children.length ?? 0;
      return table.scrollWidth > table.clientWidth && columns * MIN_COLUMN_PX <= table.clientWidth;
    });
    for (const table of tooWide) table.classList.add("tight");
  };
  fit();
  addEventListener("resize", fit);
}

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
