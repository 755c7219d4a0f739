import { element } from "./dom.js";
import { foldName } from "./query.js";

/** Fewer rows are seen at a glance. */
const MIN_ROWS = 12;
const FILE_ENDING = /\.(?:[ch]|lua|md)$/;
const ROW = "li, nav > details";

/** Puts a field above a long sidebar that hides the rows without the typed words. */
export function addFilter(sidebar: HTMLElement): void {
  const links = [...sidebar.querySelectorAll("a")];
  if (links.length < MIN_ROWS) return;
  const label = sidebar.matches(".pages") ? "Filter pages" : "Filter this page";
  const input = element("input", { type: "search", placeholder: label, "aria-label": label, spellcheck: "false" });
  const status = element("p", { role: "status" });
  sidebar.prepend(element("div", { class: "filter" }, input, status));

  const rows = [...sidebar.querySelectorAll<HTMLElement>(ROW)];
  const branches = [...sidebar.querySelectorAll("details")];
  /** As the reader had them before the filter opened them all. */
  let wereOpen: Set<Element> | undefined;
  let best: HTMLAnchorElement | undefined;
  input.addEventListener("input", () => {
    const words = foldName(input.value).split(/\s+/).filter(Boolean);
    const isOn = words.length > 0;
    const matches = isOn ? links.filter((link) => holdsAll(textOf(link), words)) : [];
    const shown = withAncestors(matches);
    for (const row of rows) row.hidden = isOn && !shown.has(row);
    wereOpen ??= new Set(branches.filter(({ open }) => open));
    for (const branch of branches) branch.open = isOn || wereOpen.has(branch);
    if (!isOn) wereOpen = undefined;
    status.textContent = isOn && matches.length === 0 ? "Nothing matches." : "";
    best?.classList.remove("best");
    best = bestOf(matches, words.join(" "));
    best?.classList.add("best");
    sidebar.scrollTop = 0;
    const below = (best?.getBoundingClientRect().bottom ?? 0) - sidebar.getBoundingClientRect().bottom;
    if (below > 0) sidebar.scrollTop = below + sidebar.clientHeight / 2;
  });
  input.addEventListener("keydown", ({ key }) => key === "Enter" && best?.click());
}

/** The ways in which a row's name may fit what was typed, best first. */
const FITS: ((name: string, typed: string) => boolean)[] = [
  (name, typed) => name === typed,
  (name, typed) => name.replace(FILE_ENDING, "") === typed,
  (name, typed) => name.endsWith(`.${typed}`),
  (name, typed) => name.replace(FILE_ENDING, "").endsWith(`_${typed}`),
  (name, typed) => name.startsWith(typed),
];

/** The row that Enter goes to. */
function bestOf(matches: HTMLAnchorElement[], typed: string): HTMLAnchorElement | undefined {
  const names = matches.map((link) => {
    const note = link.querySelector("small")?.textContent ?? "";
    return foldName((link.textContent ?? "").slice(0, -note.length || undefined).trim());
  });
  const found = FITS.map((fits) => names.findIndex((name) => fits(name, typed))).find((index) => index >= 0);
  return matches[found ?? 0];
}

/** A row answers to the folders that it stands in, too. */
function textOf(link: Element): string {
  let text = link.textContent ?? "";
  for (let folder = link.closest(".folder"); folder; folder = folder.parentElement?.closest(".folder") ?? null) {
    text = folder.firstElementChild?.textContent + text;
  }
  return foldName(text);
}

const holdsAll = (text: string, words: string[]): boolean => words.every((word) => text.includes(word));

function withAncestors(elements: Element[]): Set<Element> {
  const all = new Set<Element>();
  for (const start of elements) {
    for (let part: Element | null = start; part && !all.has(part); part = part.parentElement) all.add(part);
  }
  return all;
}
