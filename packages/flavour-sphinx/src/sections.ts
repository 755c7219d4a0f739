import { type Block, type Entry, fullName, isSymbol, type LinkedPage, type Section } from "@docgenrc/core/plugin";
import type { SectionParts } from "@docgenrc/markdown";
import { type CObject, cObjectOf } from "./c-object.js";
import { inlineAnchors, type Labels } from "./labels.js";
import { withMemberSections } from "./members.js";
import { directive, target } from "./syntax.js";

/** What the pages of one output share. */
export interface SphinxSite {
  entries: ReadonlyMap<string, Entry>;
  labels: Labels;
  /** The C names that have a directive, since Sphinx warns of a second one. */
  cNames: Set<string>;
  /** The `toctree` of each page that has pages below it, by its file. */
  toctrees: ReadonlyMap<string, string>;
}

const isDeclaration = (block: Block): boolean => block.type === "code-block" && block.role === "declaration";
const apart = (...parts: string[]): string => parts.filter(Boolean).join("\n\n");

/** Writes the sections and headings of one page. */
export class SectionWriter {
  private readonly memberObjects = new Map<string, CObject>();
  private readonly writtenLabels = new Set<string>();
  /** The levels of the open headings. MyST warns of a level that is skipped, so they are numbered anew. */
  private readonly levels: number[] = [];

  constructor(
    private readonly page: LinkedPage,
    private readonly site: SphinxSite,
  ) {}

  /** The targets of the labels that links to these anchors use. */
  targets(anchors: readonly (string | undefined)[]): string {
    const labels = anchors.flatMap((anchor) => this.labelOnce(anchor) ?? []);
    return labels.map(target).join("\n");
  }

  /** Docutils has no section inside a list or a directive, so a heading there is a rubric. */
  heading(text: string, level: number, anchor: string | undefined, nested: boolean): string {
    if (nested) return apart(this.targets([anchor]), text && directive("rubric", text, [], ""));
    // Sphinx nests the pages of a toctree under the heading above it.
    const toctree = (this.levels.length === 0 && this.site.toctrees.get(this.page.file)) || "";
    while ((this.levels.at(-1) ?? 0) >= level) this.levels.pop();
    this.levels.push(level);
    return apart(this.targets([anchor]), `${"#".repeat(this.levels.length)} ${text}`, toctree);
  }

  section(section: Section, parts: SectionParts): string {
    const entry = this.site.entries.get(section.entryId ?? "");
    const object = entry && (this.memberObjects.get(section.entryId ?? "") ?? this.claim(entry, section));
    const isC =
      entry !== undefined && isSymbol(entry) && (entry.language ?? "c") === "c" && section.blocks.some(isDeclaration);
    const blocks =
      entry && (object || isC) ? this.withMembers(section.blocks, object ? entry : undefined) : section.blocks;
    const anchors = [section.anchor, ...(section.aliases ?? []), ...inlineAnchors({ ...section, blocks })];
    const targets = this.targets(anchors);
    if (object) {
      const body = this.saysAll(object, blocks) ? blocks.filter((block) => !isDeclaration(block)) : blocks;
      return apart(targets, directive(`c:${object.directive}`, object.signature, [], parts.blocks(body, true)));
    }
    const isNamed = entry && section.heading && (isSymbol(entry) || entry.kind === "module");
    const named = isNamed ? target(this.site.labels.take(fullName(entry))) : "";
    // A real heading would take in the directives that follow it.
    return apart(targets, named, parts.section({ ...section, blocks }, isC || parts.nested));
  }

  private labelOnce(anchor: string | undefined): string | undefined {
    const label = anchor === undefined ? undefined : this.site.labels.of(this.page.file, anchor);
    if (label === undefined || this.writtenLabels.has(label)) return undefined;
    this.writtenLabels.add(label);
    return label;
  }

  private claim(entry: Entry, { blocks }: Section): CObject | undefined {
    return blocks.some(isDeclaration) ? this.claimName(entry, entry.name ?? "") : undefined;
  }

  private claimName(entry: Entry, name: string): CObject | undefined {
    const object = this.site.cNames.has(name) ? undefined : cObjectOf(entry);
    if (object) this.site.cNames.add(name);
    return object;
  }

  /** `holder` is the entry whose directive will enclose the members. An enum's values need none. */
  private withMembers(blocks: readonly Block[], holder: Entry | undefined): Block[] {
    return withMemberSections(blocks, (id) => {
      const member = this.site.entries.get(id);
      if (!member || (member.kind === "member" && !holder)) return undefined;
      const object = this.claimName(
        member,
        member.kind === "member" ? `${holder?.name}.${member.name}` : `${member.name}`,
      );
      if (object) this.memberObjects.set(id, object);
      return object && member;
    });
  }

  /** Whether the directives leave nothing for the declaration to add. */
  private saysAll({ isWhole, hasMembers }: CObject, blocks: readonly Block[]): boolean {
    if (!hasMembers) return isWhole;
    const members = blocks.flatMap(
      (block) => (block.type === "section" && this.memberObjects.get(block.entryId ?? "")) || [],
    );
    return isWhole && members.length > 0 && members.every((member) => member.isWhole);
  }
}
