// Cuts a file into the directives that describe symbols, the text between them, and its blocks of code.

import { isRstHeading, Lines } from "@docgenrc/comment-prose";
import type { Report, Source } from "@docgenrc/core/plugin";
import { dedent, expandTabs } from "@docgenrc/core/prose";
import type { Subject, WrittenExample } from "@docgenrc/written-docs";
import { describesSymbol, subjectOf } from "./signatures.js";

/** One directive, or several that stand right above each other and share the text of the last. */
export interface SymbolDirective {
  subjects: Subject[];
  indent: number;
  /** The heading above it. */
  heading: string | undefined;
  /** The language of code that names none. */
  language: string | undefined;
  /** The lines that are indented under it, less the directives of other symbols. */
  content: string[];
  /** The lines after those, up to the next such directive or heading. */
  following: string[];
}

export interface Outline {
  /** The lines, with spaces for tabs. */
  text: string[];
  /** The first heading. Its line counts from 1. */
  title?: { words: string; line: number };
  directives: SymbolDirective[];
  examples: WrittenExample[];
}

const TAB_WIDTH = 8;
const MAX_SIGNATURE_LENGTH = 1000;
const DIRECTIVE = /^\.\. +(?:([a-z]+):)?([\w-]+) ?::(?: +(.*))?$/;
const COMMENT = /^\.\.(?: |$)/;
const OPTION =
  /^ *:(?:no-?index\w*|no-[\w-]+|nocontentsentry|module|single-line-parameter-list|annotation|async|virtual|abstract|protected|private):/;
const CODE_DIRECTIVES = new Set(["code", "code-block", "sourcecode", "parsed-literal"]);
const FURTHER_SIGNATURE = /^[\w.:*\\ ]+\(.*(?:[),\\]|->.*)$|^\w*_\w*$/;

export const readOutline = (source: Source, report: Report): Outline => new OutlineReader(source, report).read();

class OutlineReader {
  private readonly outline: Outline;
  private readonly lines: Lines;
  /** The directives whose content is being read, outermost first. */
  private readonly open: SymbolDirective[] = [];
  /** The directive that has ended, and that the text at its own indent follows. */
  private ended: SymbolDirective | undefined;
  private domain: string | undefined;
  private module: string | undefined;
  private language: string | undefined;
  private heading: string | undefined;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    const tidied = source.text.split("\n").map((line) => expandTabs(line.trimEnd(), TAB_WIDTH));
    this.outline = { text: tidied, directives: [], examples: [] };
    this.lines = new Lines(tidied.join("\n"));
  }

  read(): Outline {
    const { lines, open } = this;
    for (; lines.index < lines.length; lines.index++) {
      const start = lines.index;
      const words = lines.at(start).trim();
      const indent = lines.indentOf(start);
      while (words !== "" && indent <= (open.at(-1)?.indent ?? -1)) this.ended = open.pop();
      if (words !== "" && indent < (this.ended?.indent ?? 0)) this.ended = undefined;
      if (!this.readLine(words, indent)) continue;
      const text = open.at(-1)?.content ?? this.ended?.following;
      for (let index = start; index <= lines.index; index++) text?.push(lines.at(index));
    }
    return this.outline;
  }

  /** Passes over the line and any code under it. Tells whether those lines are text. */
  private readLine(words: string, indent: number): boolean {
    const { lines } = this;
    const [directive, written, name = "", argument = ""] = DIRECTIVE.exec(words) ?? [];
    if (directive === undefined) {
      if (indent === 0 && isRstHeading(words, lines.at(lines.index + 1))) {
        this.outline.title ??= { words, line: lines.index + 1 };
        this.heading = words;
        this.ended = undefined;
      } else if (COMMENT.test(words)) lines.index = lines.endOfIndented(lines.index + 1, indent) - 1;
      else if (words.endsWith("::")) this.readCode(indent, this.language);
      return true;
    }
    const domain = written ?? this.domain;
    if (describesSymbol(domain, name)) {
      this.readSymbols(domain, name, argument, indent);
      return false;
    }
    if (CODE_DIRECTIVES.has(name)) this.readCode(indent, argument.toLowerCase() || this.language);
    // Python's is the domain that a file has anyway, and many write about Lua in it.
    else if (name === "default-domain") this.domain = argument === "py" ? undefined : argument;
    else if (name === "highlight") this.language = argument === "none" ? undefined : argument.toLowerCase();
    else if (name === "module" || name === "currentmodule") this.module = argument === "None" ? undefined : argument;
    return true;
  }

  private readCode(indent: number, language: string | undefined): void {
    const { lines } = this;
    const end = lines.endOfIndented(lines.index + 1, indent);
    let first = lines.index + 1;
    while (first < end && /^ *(?::[\w-]+:(?: .*)?)?$/.test(lines.at(first))) first++;
    if (first < end) this.outline.examples.push({ code: dedent(lines.take(first, end)), language, line: first + 1 });
  }

  private readSymbols(domain: string | undefined, name: string, argument: string, indent: number): void {
    const { lines, open, ended, heading, language } = this;
    const isStacked = ended?.indent === indent && ended.content.length + ended.following.length === 0;
    const directive = isStacked ? ended : { subjects: [], indent, heading, language, content: [], following: [] };
    const holder = open.at(-1)?.subjects.findLast(({ kinds }) => kinds?.[0] === "type")?.name;
    for (const { text, line } of this.takeSignatures(argument, indent)) {
      const isTooLong = text.length > MAX_SIGNATURE_LENGTH;
      const subject = isTooLong ? undefined : subjectOf(name, text, line, { domain, module: this.module, holder });
      if (subject) directive.subjects.push(subject);
      // A page about Lua also has directives for operators and for families of names, such as `a + b` and `on_<event>`.
      else if (domain === "c" || isTooLong || text === "") {
        const message = `no name can be found in the signature of this "${name}" directive; its text is left out`;
        this.report({
          code: "nameless-directive",
          severity: "warning",
          location: { file: this.source.path, line },
          message,
        });
      }
    }
    while (OPTION.test(lines.at(lines.index + 1))) lines.index++;
    if (!isStacked) this.outline.directives.push(directive);
    open.push(directive);
    this.ended = undefined;
  }

  /** Each line right under the directive is a further signature, unless it goes on with the one above. */
  private takeSignatures(argument: string, indent: number): { text: string; line: number }[] {
    const { lines } = this;
    let last = { text: argument, line: lines.index + 1 };
    const column = lines.at(lines.index).length - argument.length;
    const signatures = [last];
    for (; lines.indentOf(lines.index + 1) > indent && last.text.length <= MAX_SIGNATURE_LENGTH; lines.index++) {
      const words = lines.at(lines.index + 1).trim();
      const isAligned = lines.indentOf(lines.index + 1) === column && !/^:|\.$/.test(words);
      const goesOn = /^$|\\$/.test(last.text) || last.text.split("(").length > last.text.split(")").length;
      if (goesOn) last.text = `${last.text.replace(/\\$/, "")} ${words}`.trim();
      else if (words.length <= MAX_SIGNATURE_LENGTH && (isAligned || FURTHER_SIGNATURE.test(words))) {
        last = { text: words, line: lines.index + 2 };
        signatures.push(last);
      } else break;
    }
    return signatures.map(({ text, line }) => ({ text: text.replaceAll("\\", "").replace(/ +/g, " "), line }));
  }
}
