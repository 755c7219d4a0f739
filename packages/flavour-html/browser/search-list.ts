import type { SearchData, SearchRecord } from "../src/site/search-data.js";
import { element, siteId } from "./dom.js";
import { resultElement } from "./search-result.js";

/** More than the dialog shows at once. A key waits for the layout of them all. */
const BATCH = 20;
/** The next batch is made when the reader has scrolled this close to the end. */
const LOOKAHEAD_PX = 400;

/** The results under the search field. They are made a batch at a time, as the reader gets to them. */
export class ResultList {
  readonly element = element("div", { id: siteId("results"), role: "listbox", "aria-label": "Results" });
  private records: SearchRecord[] = [];
  private pages: SearchData["pages"] = [];
  private words: string[] = [];
  private shown: HTMLAnchorElement[] = [];
  private selected = 0;

  constructor(private readonly input: HTMLInputElement) {
    const list = this.element;
    input.setAttribute("aria-controls", list.id);
    list.addEventListener("scroll", () => {
      if (list.scrollHeight - list.scrollTop - list.clientHeight < LOOKAHEAD_PX) this.showMore();
    });
  }

  show(records: SearchRecord[], pages: SearchData["pages"], words: string[]): void {
    this.records = records;
    this.pages = pages;
    this.words = words;
    this.shown = [];
    this.element.replaceChildren();
    this.element.hidden = records.length === 0;
    this.input.setAttribute("aria-expanded", String(records.length > 0));
    this.showMore();
    this.select(0);
  }

  step(by: number): void {
    if (this.selected + by >= this.shown.length) this.showMore();
    const count = this.shown.length;
    if (count > 0) this.select((this.selected + by + count) % count);
  }

  follow(): void {
    this.shown[this.selected]?.click();
  }

  private showMore(): void {
    const { shown } = this;
    for (const record of this.records.slice(shown.length, shown.length + BATCH)) {
      const result = resultElement(record, this.pages, this.words);
      result.id = `${this.element.id}-${shown.length}`;
      shown.push(result);
      this.element.append(result);
    }
  }

  private select(index: number): void {
    this.shown[this.selected]?.removeAttribute("aria-selected");
    this.selected = index;
    const result = this.shown[index];
    result?.setAttribute("aria-selected", "true");
    result?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", result?.id ?? "");
  }
}
