import { createHash } from "node:crypto";
import {
  type Block,
  type Content,
  capitalise,
  code,
  type IdentifiedEntry,
  paragraph,
  type Section,
  strong,
  toBlocks,
} from "@docgenrc/core/plugin";
import type { DoxydownData } from "./parse.js";

export type Documented = IdentifiedEntry<DoxydownData>;

/** The heading and id are what users have published links to, so neither may change. */
export function headedSection(entry: Documented, level: number, blocks: Block[]): Section {
  const { kind, declaration = "", data } = entry;
  const firstWord = declaration.slice(0, declaration.search(/\s|$/));
  return {
    type: "section",
    level,
    heading: [`${capitalise(kind)} `, code(declaration)],
    id: kind.charAt(0) + createHash("md5").update(firstWord).digest("hex").slice(0, 5),
    formerHeadings: data && [`${capitalise(kind)} ${data.firstLine}`],
    entryId: entry.id,
    blocks,
  };
}

export function entrySection(entry: Documented, module: Documented | undefined): Section {
  const isCallable = entry.kind === "function" || entry.kind === "method";
  const backToModule: Block[] = module
    ? [
        {
          ...paragraph("Back to ", { type: "ref", entryId: module.id, content: ["module description"] }, "."),
          role: "navigation",
          purpose: "back-link",
        },
      ]
    : [];
  return headedSection(entry, 3, [
    ...toBlocks(entry.body),
    ...(isCallable ? callableDetails(entry) : elements(entry)),
    ...exampleSection(entry),
    ...backToModule,
  ]);
}

export function exampleSection({ examples = [] }: Documented): Block[] {
  const blocks = examples.map(({ code, language }): Block => ({ type: "code-block", text: code, language }));
  return blocks.length > 0 ? [{ type: "section", level: 3, heading: ["Example:"], blocks }] : [];
}

function callableDetails({ params = [], returns = [], tags = [] }: Documented): Block[] {
  const described = (body: Content = []): Content => (body.length > 0 ? body : ["no description"]);
  const paramItems = params.map(({ name, type, body }) => [
    code(`${name} {${type ?? "no type"}}`),
    ": ",
    ...described(body),
  ]);
  const returnItems = returns.map(({ type, body }) => [...(type ? [code(`{${type}}`), ": "] : []), ...described(body)]);
  return [
    ...labelledList("Parameters:", paramItems, "No parameters"),
    ...labelledList("Returns:", returnItems, "No return"),
    ...tags.flatMap(({ label, body = [] }) => toBlocks([strong(`${label}:`), " ", ...body])),
  ];
}

function elements({ params = [] }: Documented): Block[] {
  const items = params.map(({ name, type, body = [] }) => [code(type ? `${name} {${type}}` : name), ": ", ...body]);
  return labelledList("Elements:", items, "No elements");
}

function labelledList(label: string, items: Content[], ifEmpty: string): Block[] {
  return [
    { ...paragraph(strong(label)), role: "label" },
    items.length > 0
      ? { type: "list", role: "definitions", items: items.map((item) => toBlocks(item)) }
      : paragraph(ifEmpty),
  ];
}
