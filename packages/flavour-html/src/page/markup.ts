const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const VOID = words("br hr img wbr");
const ENDS_PARAGRAPH = words(
  "blockquote center dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre summary table ul",
);
/** These may open in one comment and close in a later one. */
const SPANS_COMMENTS = words("details div");
/** Deeper tags are left out, and their text stays. */
const MAX_DEPTH = 100;

/** HTML under way. It keeps the tags of authors balanced, so that none can close or swallow the page around it. */
export class Markup {
  html = "";
  private unclosed: { tag: string; closer: string }[] = [];

  add(html: string): void {
    this.html += html;
  }

  /** Wraps what `write` adds, and closes the tags that it leaves open. */
  enclose(opener: string, closer: string, write: () => void): void {
    const outer = this.unclosed;
    this.unclosed = [];
    this.html += opener;
    write();
    this.closeDownTo(0);
    this.html += closer;
    this.unclosed = outer;
  }

  open(tag: string, opener: string, closer: string): void {
    if (this.unclosed.length >= MAX_DEPTH) return;
    if (ENDS_PARAGRAPH.has(tag)) this.close("p");
    this.html += opener;
    if (!VOID.has(tag)) this.unclosed.push({ tag, closer });
  }

  close(tag: string): void {
    const depth = this.unclosed.findLastIndex((element) => element.tag === tag);
    if (depth >= 0) this.closeDownTo(depth);
  }

  isInside(tag: string): boolean {
    return this.unclosed.some((element) => element.tag === tag);
  }

  endComment(): void {
    const depth = this.unclosed.findIndex((element) => !SPANS_COMMENTS.has(element.tag));
    if (depth >= 0) this.closeDownTo(depth);
  }

  private closeDownTo(depth: number): void {
    while (this.unclosed.length > depth) this.html += this.unclosed.pop()?.closer;
  }
}
