import {
  type Block,
  type Context,
  capitalise,
  code,
  groupBy,
  type Page,
  type Prose,
  pagePaths,
  paragraph,
  strong,
  toBlocks,
} from "@docgenrc/core/plugin";
import { type Documented, entrySection, exampleSection, headedSection } from "./entry-layout.js";
import type { DoxydownOptions } from "./options.js";

const KINDS_IN_ORDER = ["function", "method", "table", "struct"];

export function layOut(entries: Documented[], { options }: Context<DoxydownOptions>): Page[] {
  const byFile = groupBy(entries, (entry) => (options.singlePage ? entries[0] : entry)?.location.file ?? "");
  const paths = pagePaths(byFile.keys());
  return [...byFile].map(([file, inFile]) => {
    const modules = inFile.filter((entry) => entry.kind === "module");
    return {
      path: paths.get(file) ?? file,
      title: [...new Set(modules.map((module) => module.declaration))].join(", ") || file,
      summary: modules[0]?.summary,
      category: modules.length > 0 ? "Modules" : "Files",
      source: file,
      blocks: pageBlocks(inFile),
    };
  });
}

function pageBlocks(entries: Documented[]): Block[] {
  const loose: Documented[] = [];
  const modules: { module: Documented; members: Documented[] }[] = [];
  for (const entry of entries) {
    if (entry.kind === "module") modules.push({ module: entry, members: [] });
    else (modules.at(-1)?.members ?? loose).push(entry);
  }
  const blocks = modules.flatMap(({ module, members }) => [
    headedSection(module, 2, [...toBlocks(module.body), ...exampleSection(module), briefContent(members)]),
    ...details(members, module),
  ]);
  if (loose.length === 0) return blocks;
  const brief = briefContent(loose);
  const opening: Block =
    modules.length > 0 ? { type: "section", level: 2, heading: ["Other definitions"], blocks: [brief] } : brief;
  return [...blocks, opening, ...details(loose, undefined)];
}

function byKind(entries: Documented[]): [string, Documented[]][] {
  const groups = groupBy(entries, (entry) => entry.kind);
  return [...groups].sort(([a], [b]) => KINDS_IN_ORDER.indexOf(a) - KINDS_IN_ORDER.indexOf(b));
}

function briefContent(entries: Documented[]): Block {
  const linkTo = (entry: Documented): Prose => [
    { type: "ref", entryId: entry.id, content: [code(entry.declaration ?? "")] },
  ];
  const blocks = byKind(entries).flatMap(([kind, ofKind]): Block[] => {
    const label: Block = { ...paragraph(strong(`${capitalise(kind)}s`), ":"), role: "label" };
    if (kind === "table" || kind === "struct") {
      const quote = (entry: Documented): Block => ({
        type: "prose",
        prose: ["> ", ...linkTo(entry), ...(entry.summary ? [": ", ...entry.summary] : [])],
      });
      return [label, ...ofKind.map(quote)];
    }
    const rows = ofKind.map((entry) => [linkTo(entry), entry.summary ?? ["No description"]]);
    return [label, { type: "table", role: "summary", head: [[capitalise(kind)], ["Description"]], rows }];
  });
  return { type: "section", level: 3, heading: ["Brief content:"], blocks };
}

function details(entries: Documented[], module: Documented | undefined): Block[] {
  const sections = byKind(entries).map(([kind, ofKind]): Block => {
    const opening = module
      ? [paragraph("The module ", code(module.declaration ?? ""), ` defines the following ${kind}s.`)]
      : [];
    const blocks = [...opening, ...ofKind.map((entry) => entrySection(entry, module))];
    return { type: "section", level: 2, heading: [`${capitalise(kind)}s`], blocks };
  });
  return [
    ...sections,
    {
      ...paragraph("Back to ", { type: "link", url: "#", content: ["top"] }, "."),
      role: "navigation",
      purpose: "back-link",
    },
  ];
}
