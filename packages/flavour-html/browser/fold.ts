import { element, isToThisPage, targetOf } from "./dom.js";
import { recall, remember } from "./preferences.js";

/** A page with fewer entries is short enough as it is. */
const MIN_ENTRIES = 8;
/** The lines that the standard layout puts above an entry's text. */
const FACT = /^(?:Only if |Type: |Extends: |Type parameters: )/;
const HEADINGS = "h1, h2, h3, h4, h5, h6";

/** Lets a long page shrink to the names and first paragraphs of its entries. The choice holds for the whole site. */
export function setUpFolding(main: HTMLElement): void {
  const heads = [...main.querySelectorAll<HTMLElement>(":scope > .entry.named")];
  if (heads.length < MIN_ENTRIES) return;
  const button = element("button", { class: "fold-all" });
  main.insertBefore(button, main.querySelector(":scope > :not(.release-notice)"));
  let entries: FoldableEntry[] = [];
  let isFolded = false;
  const foldAll = (folds: boolean): void => {
    isFolded = folds;
    button.textContent = folds ? "Unfold all" : "Fold all";
    main.classList.toggle("folded", folds);
    if (folds && entries.length === 0) {
      entries = heads.map((head) => new FoldableEntry(head));
      markRepeatingTables(main);
    }
    for (const entry of entries) entry.setOpen(!folds);
  };
  const openAt = (target: EventTarget | null): void => {
    if (isFolded && target instanceof Node) entries.find((entry) => entry.holds(target))?.setOpen(true);
  };
  button.addEventListener("click", () => {
    foldAll(!isFolded);
    remember("folded", isFolded ? "yes" : "");
  });
  // A link to the place that the address names already gives no `hashchange`.
  addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    if (link && isToThisPage(link)) openAt(targetOf(link.hash));
  });
  addEventListener("hashchange", () => openAt(targetOf(location.hash)));
  main.addEventListener("beforematch", ({ target }) => openAt(target));
  foldAll(recall("folded") !== "");
  openAt(targetOf(location.hash));

  // Back and Reload return to a count of pixels, which is the same place only if the same entries are open.
  const key = `open ${location.pathname}`;
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (isFolded && arrival?.type !== "navigate") {
    const open = new Set(recall(key, "tab").split("\n"));
    for (const entry of entries) if (open.has(entry.id)) entry.setOpen(true);
  }
  addEventListener("pagehide", () => {
    const open = isFolded ? entries.filter((entry) => entry.isOpen) : [];
    remember(key, open.map(({ id }) => id).join("\n"), "tab");
  });
}

/** A summary table says the same as the folded entries, unless it leads to other pages too. */
function markRepeatingTables(main: HTMLElement): void {
  for (const table of main.querySelectorAll("table.summary")) {
    if (!table.querySelector('td:first-child > a:not([href^="#"])')) table.parentElement?.classList.add("repeats");
  }
}

class FoldableEntry {
  readonly id: string;
  isOpen = true;
  private readonly body: Element[];
  private readonly summary: Element | undefined;
  private readonly toggle: HTMLElement;

  constructor(private readonly head: HTMLElement) {
    const heading = head.querySelector(HEADINGS);
    this.id = heading?.id ?? "";
    this.body = bodyOf(head, heading?.tagName ?? "H6");
    this.summary = this.body.find((part) => part.matches("p") && !FACT.test(part.textContent ?? ""));
    if (this.summary?.matches(".label")) this.summary = undefined;
    this.toggle = element("button", { class: "fold", "aria-label": `Details of ${heading?.textContent}` });
    // The whole line of a folded entry opens it, but only the button closes it: its name may be selected.
    head.addEventListener("click", ({ target }) => {
      if (!this.isOpen || target === this.toggle) this.setOpen(!this.isOpen);
    });
    head.append(this.toggle);
  }

  holds(node: Node): boolean {
    return this.head.contains(node) || this.body.some((part) => part.contains(node));
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.toggle.setAttribute("aria-expanded", String(isOpen));
    this.head.classList.toggle("closed", !isOpen);
    this.summary?.classList.toggle("excerpt", !isOpen);
    for (const part of this.body) {
      // The browser's own search still finds what is hidden in this way.
      if (isOpen) part.removeAttribute("hidden");
      else if (part !== this.summary) part.setAttribute("hidden", "until-found");
    }
  }
}

/** Sections have no element, so an entry reaches to the next one, or to a heading of its own rank. */
function bodyOf(head: Element, rank: string): Element[] {
  const body: Element[] = [];
  for (let part = head.nextElementSibling; part; part = part.nextElementSibling) {
    if (part.matches(".entry, .place") || (part.matches(`:is(${HEADINGS}):not(.minor)`) && part.tagName <= rank)) break;
    body.push(part);
  }
  // The further anchors of a section stand before it.
  while (body.at(-1)?.matches("span:empty")) body.pop();
  return body;
}
