// Cuts a model down to a few entries, so that any flavour can write just those.

import { NO_CACHE } from "../cache.js";
import { usedByBlocks } from "../layout/used-by.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import { membersByHolder } from "../model/members.js";
import { type Block, type Page, type Section, toBlocks } from "../model/page.js";
import { walkBlocks } from "../model/walk.js";
import { SymbolTable } from "../symbols/table.js";
import { findUsers } from "../symbols/users.js";
import type { Model } from "./model.js";

type IncludeName = (file: string) => string | undefined;

/** A model of one page with these entries. A member brings its type, and a module or group its summary table. */
export function excerptOf(model: Model, wanted: readonly IdentifiedEntry[], includeName: IncludeName): Model {
  const byId = new Map(model.entries.map((entry) => [entry.id, entry]));
  const members = membersByHolder(model.entries.filter(({ hidden }) => !hidden));
  const sections = sectionsByEntry(model.pages);
  const users = findUsers(model, byId, NO_CACHE);
  const shown = new Set(wanted.flatMap(({ id, parentId = "" }) => byId.get(sections.has(id) ? id : parentId) ?? []));

  const blocks = [...shown].flatMap((entry): Section[] => {
    const section = sections.get(entry.id);
    if (!section) return [];
    const own = withoutOtherEntries(section.blocks, byId);
    const usedBy = users.get(entry.id);
    const parts = [
      loadingLine(entry, model.entries, includeName),
      own,
      toBlocks(entry.groupText),
      usedBy ? usedByBlocks(usedBy) : [],
    ];
    return [{ ...section, level: 1, blocks: parts.flat() }];
  });
  const entries = [...shown].flatMap((entry) => [entry, ...(members.get(entry) ?? [])]);
  const page: Page = { path: "index", title: entries[0]?.name ?? "", source: entries[0]?.location.file, blocks };
  return {
    ...model,
    entries,
    pages: [page],
    inputOf: new Map(),
    symbols: new SymbolTable(entries, undefined, model.symbols.externalNames),
  };
}

/** The first section of each entry. A page that stands for an entry counts as its section. */
function sectionsByEntry(pages: readonly Page[]): Map<string, Section> {
  const sections = new Map<string, Section>();
  for (const { entryId, blocks } of pages) {
    const [first, ...rest] = blocks;
    if (entryId && !sections.has(entryId)) {
      const opensWithTitle = first?.type === "section";
      sections.set(
        entryId,
        opensWithTitle ? { ...first, blocks: [...first.blocks, ...rest] } : { type: "section", blocks },
      );
    }
    walkBlocks(blocks, (block) => {
      if (block.type === "section" && block.entryId && !sections.has(block.entryId)) sections.set(block.entryId, block);
    });
  }
  return sections;
}

/** Leaves out the sections of symbols, and the headings that held nothing else. */
function withoutOtherEntries(blocks: readonly Block[], entries: ReadonlyMap<string, IdentifiedEntry>): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type !== "section" || block.blocks.length === 0) return [block];
    const entry = entries.get(block.entryId ?? "");
    const inner = entry && isSymbol(entry) ? [] : withoutOtherEntries(block.blocks, entries);
    return inner.length > 0 ? [{ ...block, level: undefined, blocks: inner }] : [];
  });
}

/** The `#include` or `require` by which a program gets a symbol. */
function loadingLine(entry: IdentifiedEntry, entries: readonly IdentifiedEntry[], includeName: IncludeName): Block[] {
  if (!isSymbol(entry)) return [];
  if (entry.language !== "lua") {
    const header = includeName(entry.location.file);
    return header === undefined ? [] : [{ type: "code-block", language: "c", text: `#include <${header}>` }];
  }
  if (entry.module === undefined || entry.global) return [];
  const text = entries.find(({ kind, name }) => kind === "module" && name === entry.module)?.declaration;
  return text === undefined ? [] : [{ type: "code-block", language: "lua", text }];
}
