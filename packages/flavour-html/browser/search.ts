import { element, isToThisPage } from "./dom.js";
import { readQuery } from "./query.js";
import { rank, rankNear } from "./rank.js";
import { putInAddress, type Search, searchInAddress } from "./search-address.js";
import { type Index, loadIndex } from "./search-index.js";
import { ALL, KindFilter } from "./search-kinds.js";
import { ResultList } from "./search-list.js";

const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
]);

export function setUpSearch(button: Element): void {
  let search: SearchDialog | undefined;
  const open = (given?: Search): void => {
    search ??= new SearchDialog();
    search.open(given);
  };
  button.addEventListener("click", () => open());
  addEventListener("keydown", (event) => {
    const hasCommandKey = event.ctrlKey || event.metaKey;
    const isShortcut = hasCommandKey ? event.key === "k" : event.key === "/" && !isTyping(event);
    if (!isShortcut || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    open();
  });
  const inAddress = searchInAddress();
  if (inAddress) open(inAddress);
}

const isTyping = ({ target }: Event): boolean => target instanceof HTMLInputElement;

class SearchDialog {
  private readonly input = element("input", {
    type: "text",
    role: "combobox",
    placeholder: "Search names and text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    "aria-label": "Search",
    "aria-autocomplete": "list",
  });
  private readonly list = new ResultList(this.input);
  private readonly kinds: KindFilter = new KindFilter(() => {
    this.onInput(this.kinds.chosen);
    this.input.focus();
  });
  private readonly status = element("p", { role: "status" });
  private readonly dialog = element("dialog", { class: "search", "aria-label": "Search" });
  private index: Index | undefined;
  private isLoading = false;
  /** Enter came before the index did. */
  private followsOnArrival = false;

  constructor() {
    const closer = element("button", { "aria-label": "Esc: close" }, "Esc");
    const field = element("div", { class: "field" }, this.input, closer);
    this.dialog.append(field, this.kinds.element, this.list.element, this.status);
    document.body.append(this.dialog);
    this.input.addEventListener("input", () => this.onInput());
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    this.dialog.addEventListener("close", () => this.dialog.open || this.close());
    this.dialog.addEventListener("click", ({ target }) => {
      // On the way to another page the query stays in the address, so that Back returns to the results.
      this.updateAddress();
      const link = target instanceof Element ? target.closest("a") : null;
      // A click on the backdrop has the dialog itself as its target.
      if (target === this.dialog || target === closer || (link && isToThisPage(link))) this.close();
    });
  }

  open({ q, kind }: Search = { q: this.input.value, kind: ALL }): void {
    this.input.value = q;
    this.dialog.showModal();
    this.input.select();
    this.onInput(kind);
  }

  private close(): void {
    this.followsOnArrival = false;
    this.dialog.close();
    this.updateAddress();
  }

  /** A new query starts with all kinds. */
  private onInput(kind = ALL): void {
    this.kinds.chosen = kind;
    this.followsOnArrival = false;
    this.answer();
    // A change of the address takes some milliseconds, which the results need not wait for.
    setTimeout(() => this.updateAddress());
  }

  private updateAddress(): void {
    const q = this.dialog.open ? this.input.value.trim() : "";
    putInAddress({ q, kind: q && this.kinds.chosen });
  }

  private onKey(event: KeyboardEvent): void {
    const step = STEPS.get(event.key);
    if (event.isComposing || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step !== undefined) this.list.step(step);
    else if (this.index) this.list.follow();
    else {
      this.followsOnArrival = true;
      this.answer();
    }
  }

  private answer(typed = this.input.value.trim()): void {
    const { items = [], pages = [] } = this.index ?? {};
    const matches = rank(items, typed);
    const found = this.kinds.apply(matches.length > 0 ? matches : rankNear(items, typed));
    const { words, nameWords } = readQuery(typed);
    this.list.show(found, pages, [...words, ...nameWords.flatMap((word) => word.split(".").filter(Boolean))]);
    this.status.textContent = this.index ? describe(typed, found.length, matches.length > 0) : "Loading…";
    if (!this.index && !this.isLoading) void this.load();
  }

  private async load(): Promise<void> {
    this.isLoading = true;
    this.index = await loadIndex().catch(() => undefined);
    this.isLoading = false;
    if (!this.index) {
      this.status.textContent = "The search index could not be loaded. Press Enter to try again.";
      return;
    }
    // The first answer compiles code and loads fonts, which no key should wait for. This one is never painted.
    if (this.input.value === "") this.answer("e");
    this.answer();
    if (this.followsOnArrival) this.list.follow();
  }
}

function describe(typed: string, count: number, isMatch: boolean): string {
  if (typed === "") return "Type a name, a part of one, or words from the text.";
  if (count === 0) return `Nothing${isMatch ? " of this kind" : ""} matches “${typed}”.`;
  if (!isMatch) return `Nothing matches “${typed}”. These names come close.`;
  return count === 1 ? "1 result" : `${count} results`;
}
