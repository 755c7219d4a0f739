import { element } from "./dom.js";

const INDENT = "\n    ";
const TAB = "    ";
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["<", ">"],
]);

interface Signature {
  code: Element;
  /** The length of its longest line, as the author wrote it. */
  columns: number;
  /** The author's version, while the stacked one is shown. */
  written?: Node[] | undefined;
}

/** Gives each parameter a line of its own in the signatures that do not fit as they were written. */
export function fitSignatures(main: HTMLElement): void {
  const signatures = Array.from(main.querySelectorAll(".prototype > code"), (code): Signature => {
    const lines = (code.textContent ?? "").replaceAll("\t", TAB).split("\n");
    return { code, columns: Math.max(...lines.map((line) => line.length)) };
  });
  if (signatures.length === 0) return;
  const fit = (): void => {
    const room = columnsIn(main);
    for (const signature of signatures) setStacked(signature, signature.columns > room);
  };
  // At once, so that the page has its height before the browser scrolls to the reader's place.
  fit();
  addEventListener("resize", fit);
}

/** One measurement serves all, since every letter is as wide as the next. */
function columnsIn(main: HTMLElement): number {
  const letter = element("code", { style: "display:block;width:100ch" });
  const line = element("code", { style: "display:block" });
  const probe = element("pre", { class: "declaration prototype" }, letter, line);
  main.append(probe);
  const columns = Math.floor((line.offsetWidth * 100) / letter.offsetWidth);
  probe.remove();
  return columns;
}

function setStacked(signature: Signature, isStacked: boolean): void {
  const { code, written } = signature;
  if (isStacked === (written !== undefined)) return;
  if (written) code.replaceChildren(...written);
  signature.written = written ? undefined : [...code.cloneNode(true).childNodes];
  if (isStacked) stack(code);
}

/** Changes nothing but blanks, so links and colours stay. */
function stack(code: Element): void {
  const nodes: Text[] = [];
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  const text = code.textContent ?? "";
  const name = code.querySelector("b")?.firstChild;
  const beforeName = nodes.slice(0, Math.max(0, nodes.indexOf(name as Text)));
  const breaks = parameterStarts(
    text,
    beforeName.reduce((length, node) => length + node.length, 0),
  );
  let offset = 0;
  for (const node of nodes) {
    const start = offset;
    offset += node.length;
    node.data = node.data.replace(/([(,])\s*|\s+/g, (found: string, sign: string | undefined, at: number) => {
      if (sign) return breaks.has(start + at) ? sign + INDENT : found.replace(/\s+/, " ");
      // The line end after a return type is the author's style; others only served the old alignment.
      return found === "\n" ? found : " ";
    });
  }
}

/** The places of the `(` and of the commas of the first list of parameters after the name. */
function parameterStarts(text: string, nameAt: number): Set<number> {
  const opening = text.indexOf("(", nameAt);
  if (opening < 0 || /^\(\s*(?:void\s*)?\)/.test(text.slice(opening))) return new Set();
  const places = new Set([opening]);
  const awaited = [")"];
  for (let at = opening + 1; at < text.length && awaited.length > 0; at++) {
    const sign = text.charAt(at);
    const closer = CLOSERS.get(sign);
    if (closer) awaited.push(closer);
    else if (sign === awaited.at(-1)) awaited.pop();
    else if (sign === "," && awaited.length === 1) places.add(at);
  }
  return places;
}
