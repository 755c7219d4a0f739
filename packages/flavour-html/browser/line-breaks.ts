import { element } from "./dom.js";

/** After a sign between two words, or else, in a long run without one, before a capital. */
const BREAK = /(?<=[a-z\d](?:[_./]|::?))(?=[\w.])/gi;
const HUMP = /(?<=[a-z\d])(?=[A-Z])/;
const ALWAYS_FITS = 14;
const MAX_RUN = 18;

/** Lets the long names in an element wrap between their words, where the browser would cut at any letter. */
export function addLineBreaks(holder: Element): void {
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  const long: Text[] = [];
  while (walker.nextNode())
    if ((walker.currentNode as Text).length > ALWAYS_FITS) long.push(walker.currentNode as Text);
  for (const node of long) {
    const words = node.data
      .split(BREAK)
      .flatMap((run) => (run.length > MAX_RUN && !run.includes(" ") ? run.split(HUMP) : run));
    if (words.length > 1) node.replaceWith(...words.flatMap((word) => [element("wbr"), word]).slice(1));
  }
}
