import type { SearchData } from "../src/site/search-data.js";
import { assetsUrl, element, onDelivery } from "./dom.js";
import { rank, type Searchable, toSearchable, wordsOf } from "./rank.js";
import { resultElement } from "./search-result.js";

const MAX_SHOWN = 50;
const LIST_ID = "docgen:results";
const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
]);

export function setUpSearch(button: Element): void {
  let search: SearchDialog | undefined;
  const open = (): void => {
    search ??= new SearchDialog();
    search.open();
  };
  button.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const hasCommandKey = event.ctrlKey || event.metaKey;
    const isShortcut = event.key === (hasCommandKey ? "k" : "/");
    if (!isShortcut || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    open();
  });
}

function loadData(): Promise<SearchData> {
  return new Promise((resolve, reject) => {
    if (!assetsUrl) {
      resolve(JSON.parse(document.querySelector('script[type="application/json"]')?.textContent ?? ""));
      return;
    }
    onDelivery("search", resolve);
    const script = element("script", { src: new URL("search.js", assetsUrl).href });
    script.addEventListener("error", reject);
    document.head.append(script);
  });
}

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
    "aria-controls": LIST_ID,
  });
  private readonly list = element("div", { id: LIST_ID, role: "listbox", "aria-label": "Results" });
  private readonly status = element("p", { role: "status" });
  private readonly dialog = element("dialog", { class: "search", "aria-label": "Search" });
  private index: { pages: SearchData["pages"]; items: Searchable[] } | undefined;
  private results: HTMLAnchorElement[] = [];
  private selected = 0;

  constructor() {
    const closer = element("button", { "aria-label": "Esc: close" }, "Esc");
    this.dialog.append(element("div", { class: "field" }, this.input, closer), this.list, this.status);
    document.body.append(this.dialog);
    this.input.addEventListener("input", () => this.answer());
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    // A click on the backdrop has the dialog itself as its target.
    this.dialog.addEventListener("click", ({ target }) => {
      if (target === this.dialog || (target instanceof Element && target.closest("a, button"))) this.dialog.close();
    });
    this.answer();
    loadData().then(
      ({ pages, records }) => {
        this.index = { pages, items: records.map(toSearchable) };
        this.answer();
      },
      () => this.status.replaceChildren("The search index could not be loaded."),
    );
  }

  open(): void {
    this.dialog.showModal();
    this.input.select();
  }

  private answer(): void {
    const { items = [], pages = [] } = this.index ?? {};
    const query = this.input.value;
    const found = rank(items, query);
    this.results = found.slice(0, MAX_SHOWN).map((record, index) => {
      const result = resultElement(record, pages, wordsOf(query));
      result.id = `${LIST_ID}-${index}`;
      return result;
    });
    this.list.replaceChildren(...this.results);
    this.list.hidden = found.length === 0;
    this.input.setAttribute("aria-expanded", String(found.length > 0));
    this.status.textContent = this.index ? describe(query, found.length) : "Loading…";
    this.select(0);
  }

  private select(index: number): void {
    this.results[this.selected]?.removeAttribute("aria-selected");
    this.selected = index;
    const result = this.results[index];
    result?.setAttribute("aria-selected", "true");
    result?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", result?.id ?? "");
  }

  private onKey(event: KeyboardEvent): void {
    const step = STEPS.get(event.key);
    const count = this.results.length;
    if (event.isComposing || count === 0 || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step === undefined) this.results[this.selected]?.click();
    else this.select((this.selected + step + count) % count);
  }
}

function describe(query: string, count: number): string {
  if (query.trim() === "") return "Type a name, a part of one, or words from the text.";
  if (count === 0) return `Nothing matches “${query.trim()}”.`;
  if (count > MAX_SHOWN) return `The best ${MAX_SHOWN} of ${count} results`;
  return count === 1 ? "1 result" : `${count} results`;
}
