import type { SearchRecord } from "../src/site/search-data.js";
import { element } from "./dom.js";

export const ALL = "";

/** Results of one kind mostly stand together, and are counted a run at a time. */
function countKinds(records: readonly SearchRecord[]): Map<string, number> {
  const counts = new Map([[ALL, records.length]]);
  for (let start = 0, end = 0; start < records.length; start = end) {
    const kind = records[start]?.[1] ?? "";
    while (end < records.length && records[end]?.[1] === kind) end++;
    counts.set(kind, (counts.get(kind) ?? 0) + end - start);
  }
  return counts;
}

/** The buttons that narrow the results to one kind. */
export class KindFilter {
  readonly element = element("div", { class: "kinds", role: "group", "aria-label": "Kinds" });
  chosen = ALL;

  constructor(private readonly onChange: () => void) {}

  /** Offers the kinds among `records`, in the order of their best result, and gives those of the chosen one. */
  apply(records: SearchRecord[]): SearchRecord[] {
    const { chosen } = this;
    const counts = countKinds(records);
    if (!counts.has(chosen)) counts.set(chosen, 0);
    this.element.replaceChildren(...Array.from(counts, ([kind, count]) => this.button(kind, count)));
    this.element.hidden = records.length === 0;
    return chosen === ALL ? records : records.filter((record) => record[1] === chosen);
  }

  private button(kind: string, count: number): HTMLElement {
    const pressed = String(kind === this.chosen);
    const button = element(
      "button",
      { "aria-pressed": pressed },
      `${kind || "all"} `,
      element("small", {}, String(count)),
    );
    button.addEventListener("click", () => {
      this.chosen = kind;
      this.onChange();
    });
    return button;
  }
}
