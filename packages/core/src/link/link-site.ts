import { formatLocation, type Report } from "../diagnostics.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page } from "../model/page.js";
import { code, type Prose, type RefPiece } from "../model/prose.js";
import type { Heading, LinkedPage, Target } from "../model/site.js";
import { relativeUrl } from "../paths.js";
import { createRebaser, type Rebaser } from "./local-files.js";
import { type Destination, outlinePages, type Passage } from "./outline.js";
import { TargetIndex } from "./targets.js";

/** One output file and the pages that go into it: one, or all of them joined. */
export interface Sheet {
  /** What the flavour is told about the file. */
  page: Omit<Page, "blocks"> & { file: string; isIndex?: boolean };
  parts: Page[];
}

export interface LinkJob {
  sheets: Sheet[];
  entries: IdentifiedEntry[];
  /** The number of the input that each page comes from. */
  inputOf: ReadonlyMap<Page, number>;
  nameHeadings(headings: Heading[]): string[];
  /** The way from an output file to a file of the project, or undefined if that does not exist. */
  pathToProjectFile(outputFile: string, path: string): string | undefined;
  report: Report;
}

interface Linker {
  file: string;
  /** The URL of each other file that this one links to. */
  urls: Map<string, string>;
  index: TargetIndex;
  rebaser: Rebaser;
  entries: ReadonlyMap<string, IdentifiedEntry>;
  noteLink(destination: Destination): void;
  report: Report;
}

/** Gives every heading its anchor and turns every reference into a link. The pages passed in stay as they are. */
export function linkSite(job: LinkJob): { pages: LinkedPage[]; targets: Target[] } {
  const index = new TargetIndex(job.inputOf);
  const outlined = job.sheets.map(({ page, parts }) => {
    const outline = outlinePages(parts, page.file, job.nameHeadings);
    index.addFile(page.file, parts, outline);
    return { page, outline, rebaser: createRebaser((path) => job.pathToProjectFile(page.file, path)) };
  });
  index.addEntries(job.entries);

  const entries = new Map(job.entries.map((entry) => [entry.id, entry]));
  const linkedAnchors = new Map(outlined.map(({ page }) => [page.file, new Set<string>()]));
  const noteLink = ({ file, anchor }: Destination): void => {
    if (anchor !== undefined) linkedAnchors.get(file)?.add(anchor);
  };
  for (const { page, outline, rebaser } of outlined) {
    const linker = { file: page.file, urls: new Map(), index, rebaser, entries, noteLink, report: job.report };
    for (const passage of outline.passages) linkInPlace(passage.prose, passage, linker);
  }

  const pages = outlined.map(({ page, outline, rebaser }) => ({
    ...page,
    blocks: outline.blocks,
    headings: outline.headings,
    linkedAnchors: [...(linkedAnchors.get(page.file) ?? [])],
    localFiles: rebaser.localFiles(),
  }));
  return { pages, targets: [...index.byEntry].map(([entryId, { file, anchor }]) => ({ entryId, file, anchor })) };
}

function linkInPlace(prose: Prose, passage: Passage, linker: Linker): void {
  const entry = passage.entryId === undefined ? undefined : linker.entries.get(passage.entryId);
  const source = entry?.location.file ?? passage.page.source;
  for (const part of prose.splice(0)) {
    if (typeof part === "string") {
      prose.push(source === undefined ? part : linker.rebaser.markdown(part, source));
    } else if (part.type === "ref") {
      for (const resolved of resolve(part, passage.page, entry, linker)) prose.push(resolved);
    } else {
      if (part.type === "emphasis" || part.type === "link") linkInPlace(part.content, passage, linker);
      const hasUrl = source !== undefined && (part.type === "link" || part.type === "image");
      prose.push(hasUrl ? { ...part, url: linker.rebaser.url(part.url, source) } : part);
    }
  }
}

function resolve(ref: RefPiece, page: Page, holder: IdentifiedEntry | undefined, linker: Linker): Prose {
  const name = ref.name ?? ref.id ?? ref.page ?? ref.entryId ?? "";
  const content = ref.content ? withoutLinks(ref.content) : [code(name)];
  const location = ref.location ?? holder?.location;
  const lookup = linker.index.find(ref, page, location?.file ?? page.source);
  if ("found" in lookup) {
    linker.noteLink(lookup.found);
    return [{ type: "link", url: urlOf(lookup.found, linker), content }];
  }
  if (!ref.optional) {
    const places = [...new Set(lookup.rivals.map((rival) => formatLocation(rival.location)))].join(" or ");
    const [code, cause] = places
      ? ["ambiguous-reference", `could mean ${places}`]
      : ["unresolved-reference", "leads nowhere"];
    const message = `the reference to "${name}" ${cause}; it is shown without a link`;
    linker.report({ code, severity: "warning", location, message });
  }
  return content;
}

function urlOf({ file, anchor }: Destination, linker: Linker): string {
  if (file === linker.file) return `#${anchor ?? ""}`;
  const url = linker.urls.get(file) ?? relativeUrl(linker.file, file);
  linker.urls.set(file, url);
  return anchor ? `${url}#${anchor}` : url;
}

/** A link cannot hold a link. */
function withoutLinks(prose: Prose): Prose {
  if (prose.every((part) => typeof part === "string" || part.type === "code" || part.type === "text")) return prose;
  return prose.flatMap((part): Prose => {
    if (typeof part === "string") return [part];
    if (part.type === "ref") return part.content ? withoutLinks(part.content) : [code(part.name ?? "")];
    if (part.type === "link") return withoutLinks(part.content);
    return [part.type === "emphasis" ? { ...part, content: withoutLinks(part.content) } : part];
  });
}
