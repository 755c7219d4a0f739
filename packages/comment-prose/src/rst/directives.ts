// Directives, such as `.. note::`, and the other lines that start with two dots.

import { type Callout, capitalise, code, text as literal, paragraph } from "@docgenrc/core/plugin";
import { dedent } from "@docgenrc/core/prose";
import type { Lines } from "./lines.js";
import type { RstOutput } from "./output.js";
import { readCsvTable, readListTable } from "./tables.js";

interface Directive {
  /** What follows the `::` on its line. */
  argument: string;
  options: ReadonlyMap<string, string>;
  indent: number;
  /** Takes the lines that are indented under it, which are otherwise read as text. */
  takeContent(): string;
}

/** Gives the words with which the directive's text opens, if it has text. */
// biome-ignore lint/suspicious/noConfusingVoidType: most readers give nothing.
type DirectiveReader = (output: RstOutput, directive: Directive) => string | void;

function openCallout(output: RstOutput, indent: number, kind: Callout["kind"], title?: string): void {
  const callout: Callout = { type: "callout", kind, title, blocks: [] };
  output.addBlock(callout);
  output.callouts.add(output.enter(indent, callout.blocks));
}

const callout =
  (kind: Callout["kind"], title?: string): DirectiveReader =>
  (output, { argument, indent }) => {
    openCallout(output, indent, kind, title);
    return argument;
  };

const readTitledCallout: DirectiveReader = (output, { argument, indent }) => {
  openCallout(output, indent, "note", argument || undefined);
  return "";
};

function splitVersion(argument: string): [version: string, words: string] {
  const [version = "", ...words] = argument.split(" ");
  return [version, words.join(" ").trim()];
}

/** Within a list or a parameter's text, a directive is about that, and says nothing of the whole. */
const isAboutWhole = ({ flow, callouts }: RstOutput): boolean => flow.open.every(({ blocks }) => callouts.has(blocks));

const readDeprecated: DirectiveReader = (output, { argument, indent }) => {
  const [version, words] = /^v?\d/.test(argument) ? splitVersion(argument) : ["", argument];
  if (isAboutWhole(output)) output.fields.deprecated = true;
  openCallout(output, indent, "caution", version === "" ? "Deprecated" : `Deprecated since ${version}`);
  return words;
};

const readChange =
  (verb: string): DirectiveReader =>
  (output, { argument, indent }) => {
    const [version, words] = splitVersion(argument);
    const title = `${verb} in ${version.replace(/:$/, "")}`;
    output.enter(indent, output.flow.inner);
    return `*${title}.* ${words}`.trim();
  };

/** With text, the directive tells what was added later, and not since when the whole exists. */
const readAdded: DirectiveReader = (output, directive) => {
  const text = `${directive.argument} ${directive.takeContent().replace(/\s+/g, " ")}`.trim();
  if (text.includes(" ") || output.flow.open.length > 0)
    return readChange("Added")(output, { ...directive, argument: text });
  output.fields.tags.push({ name: "since", label: "Since", body: [literal(text)] });
  return undefined;
};

const readSeeAlso: DirectiveReader = (output, { argument, indent }) => {
  if (output.flow.open.length === 0)
    output.fields.tags.push({ name: "see", label: "See also", body: output.enter(indent) });
  else openCallout(output, indent, "note", "See also");
  return argument;
};

const readCode: DirectiveReader = (output, { argument, takeContent }) => {
  const language = argument === "" ? output.style.language : argument.toLowerCase();
  output.addCode(takeContent(), language === "none" ? undefined : language);
};

const readMath: DirectiveReader = (output, { argument, takeContent }) => {
  output.addBlock(paragraph({ type: "math", tex: `${argument}\n${takeContent()}`.trim(), display: true }));
};

const readLabel: DirectiveReader = (output, { argument }) => {
  if (argument === "") return;
  const content = output.inline(argument);
  output.addBlock({ type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content }] });
};

const readImage: DirectiveReader = (output, { argument, options }) => {
  const alt = options.get("alt") ?? "";
  output.addBlock({ type: "prose", prose: [{ type: "image", url: argument, alt }], source: output.style.path });
};

const readTable: DirectiveReader = (output, directive) => {
  const { options, takeContent } = directive;
  readLabel(output, directive);
  const lines = takeContent().split("\n");
  const head = options.get("header");
  const rows = /^[-*] +[-*](?: |$)/.test(lines[0] ?? "") ? readListTable(lines) : readCsvTable([head ?? "", ...lines]);
  output.addTable(head !== undefined || Number(options.get("header-rows")) > 0 ? rows : [[""], ...rows]);
};

const showFileName: DirectiveReader = (output, { argument }) => void output.addBlock(paragraph(code(argument)));
const keepContent: DirectiveReader = () => undefined;
const dropContent: DirectiveReader = (_, { takeContent }) => void takeContent();

const ROWS: [names: string, read: DirectiveReader][] = [
  ["note", callout("note")],
  ["tip hint", callout("tip")],
  ["important", callout("important")],
  ["attention", callout("important", "Attention")],
  ["warning", callout("warning")],
  ["caution danger error", callout("caution")],
  ["todo", callout("note", "To do")],
  ["admonition topic sidebar", readTitledCallout],
  ["deprecated version-deprecated", readDeprecated],
  ["versionadded version-added", readAdded],
  ["versionchanged version-changed", readChange("Changed")],
  ["versionremoved version-removed", readChange("Removed")],
  ["seealso", readSeeAlso],
  ["code code-block sourcecode parsed-literal", readCode],
  ["math", readMath],
  ["rubric table describe option envvar object tab group-tab", readLabel],
  ["image figure", readImage],
  ["list-table csv-table", readTable],
  ["include literalinclude", showFileName],
  ["only container compound hlist tabs rst-class cssclass", keepContent],
  // These steer Sphinx, and tell a reader nothing.
  ["toctree contents index meta raw highlight tabularcolumns sectionauthor moduleauthor codeauthor", dropContent],
  ["default-domain default-role role module currentmodule namespace namespace-push namespace-pop", dropContent],
];
const DIRECTIVES = new Map(ROWS.flatMap(([names, read]) => names.split(" ").map((name) => [name, read] as const)));

const DIRECTIVE = /^\.\. +(?:[a-z]+:)?([\w-]+) ?::(?: +(.*))?$/i;
const ANCHOR = /^\.\. +_([^:]+):$/;
const FOOTNOTE = /^\.\. +\[#?([\w*-]*)\] +/;
const COMMENT = /^\.\.(?: |$)/;
const OPTION = /^ *:([\w-]+):(?: +(.*))?$/;

export const startsDirective = (words: string): boolean => DIRECTIVE.test(words) || ANCHOR.test(words);

/** Reads a line that starts with `..`, and gives the words that are left of it. Undefined if the line is text. */
export function openDirective(output: RstOutput, lines: Lines, words: string, indent: number): string | undefined {
  if (!startsDirective(words) && (output.style.isLoose || !COMMENT.test(words))) return undefined;
  output.leave(indent);
  const takeFrom = (start: number): string => dedent(lines.take(start, lines.endOfIndented(lines.index + 1, indent)));
  const takeContent = (): string => takeFrom(lines.index + 1);

  const [directive, name = "", argument = ""] = DIRECTIVE.exec(words) ?? [];
  const read = DIRECTIVES.get(name.toLowerCase());
  if (read) return read(output, { argument, options: takeOptions(lines, indent), indent, takeContent }) ?? "";

  const anchor = ANCHOR.exec(words)?.[1];
  const footnote = FOOTNOTE.exec(words);
  if (footnote) return `[${footnote[1] || "*"}] ${words.slice(footnote[0].length)}`;
  // The author's words reach the page even when the directive means nothing to us.
  const hasContent = lines.endOfIndented(lines.index + 1, indent) > lines.index + 1;
  if (directive !== undefined && !hasContent && argument !== "" && isAboutWhole(output)) {
    output.fields.tags.push({ name, label: capitalise(name), body: [literal(argument)] });
  } else if (directive !== undefined) output.addCode(takeFrom(lines.index), undefined);
  else if (anchor !== undefined && lines.indentOf(lines.index + 1) <= indent) {
    output.addBlock(paragraph({ type: "anchor", id: anchor }));
  } else takeContent();
  return "";
}

/** The lines such as `:linenos:` right under a directive. */
function takeOptions(lines: Lines, indent: number): Map<string, string> {
  const options = new Map<string, string>();
  while (lines.indentOf(lines.index + 1) > indent) {
    const [, name, value = ""] = OPTION.exec(lines.at(lines.index + 1)) ?? [];
    if (name === undefined) break;
    options.set(name, value);
    lines.index++;
  }
  return options;
}
