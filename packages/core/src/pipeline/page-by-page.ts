import { Linker } from "../address/linker.js";
import { Lookups } from "../address/lookups.js";
import type { PageSteps } from "../flavour-steps.js";
import type { Sheet } from "../layout/sheets.js";
import { text } from "../model/prose.js";
import type { LinkedPage, OutputFile, Site } from "../model/site.js";
import type { Context, Flavour } from "../plugin.js";
import { addSheet, createWorld, symbolSheet, withWishedLanding } from "./address-site.js";
import type { Host } from "./host.js";
import { type AnySteps, outlineSite, PageRenderer } from "./page-renderer.js";

export type PagedFlavour<Options, Shared, Part> = Omit<Flavour<Options>, "render"> & PageSteps<Options, Shared, Part>;

// The steps hang on `render`, so that a flavour which borrows this one and replaces `render` is not passed by. The
// symbol is shared, since a plugin may bring a copy of core of its own.
const STEPS = Symbol.for("docgen.pageSteps");

/** A flavour that renders a page at a time, which keeps memory low and lets a live build redo only what changed. */
export function definePagedFlavour<Options = unknown, Shared = undefined, Part = undefined>(
  paged: PagedFlavour<Options, Shared, Part>,
): Flavour<Options> {
  const { wishes, load, start, renderPage, finish, ...flavour } = paged;
  const steps = { wishes, load, start, renderPage, finish } as AnySteps;
  const render: Flavour<Options>["render"] = (site, context) => {
    const whole = (): OutputFile[] => renderWhole(site, context, steps, flavour);
    return load?.(context.options)?.then(whole) ?? whole();
  };
  return { ...flavour, render: Object.assign(render, { [STEPS]: steps }) };
}

export function stepsOf({ render }: Flavour): AnySteps | undefined {
  return (render as { [STEPS]?: AnySteps })[STEPS];
}

/** `render` for a caller other than core, whose site has been linked without the flavour's wishes. */
function renderWhole(
  site: Site,
  context: Context,
  steps: AnySteps,
  flavour: Pick<Flavour, "anchors" | "extension">,
): OutputFile[] {
  const { options, report, include, readBytes } = context;
  const host: Host = { report, files: { include, readBytes, exists: (path) => readBytes(path) !== undefined } };
  const wishes = steps.wishes?.(options) ?? {};
  const info = { ...site, title: wishes.title ?? site.title, readme: wishes.readme ?? site.readme };
  const settings = {
    extension: flavour.extension,
    title: info.title,
    joined: site.joined,
    hasIndex: true,
    reuser: undefined,
  };
  const world = createWorld({ entries: site.entries, inputOf: new Map() }, host);
  for (const { entryId, file, anchor } of site.targets) world.book.addEntry(entryId, { file, anchor, page: undefined });

  const pages = site.pages.map((page) => retitled(page, wishes.title, site.joined));
  const given = pages.map((page): Sheet => ({ head: page, parts: [page] }));
  const sheets = withWishedLanding(given, info.readme, wishes, settings, host);
  const symbols = wishes.symbolIndex && !site.joined ? symbolSheet(sheets, world, settings, undefined) : undefined;
  const all = symbols ? [...sheets, symbols] : sheets;

  const files: OutputFile[] = [];
  const sink = { put: ({ path, content }: OutputFile) => void files.push({ path, content }), keep: () => false };
  const outline = outlineSite(all, info, site.joined);
  const renderer = new PageRenderer({ steps, options, world, sink, report, memory: undefined }, outline);
  for (const [index, sheet] of all.entries()) {
    const linked = pages[index];
    const lookups = new Lookups(sheet.head.file, false);
    if (linked && sheet === given[index]) {
      renderer.renderLinked(linked, lookups, new Linker(world, lookups, undefined));
      continue;
    }
    const addressed = addSheet(sheet, world, {
      nameHeadings: flavour.anchors,
      pathFromOutput: undefined,
      isLive: false,
    });
    const { page, linker } = addressed.take(world, linked?.linkedAnchors ?? []);
    renderer.renderLinked({ ...page, localFiles: linked?.localFiles ?? [] }, lookups, linker);
  }
  renderer.finish();
  return files;
}

function retitled(page: LinkedPage, title: string | undefined, joined: boolean): LinkedPage {
  if (title === undefined || !(page.isIndex || joined)) return page;
  if (joined) return { ...page, title };
  const blocks = page.blocks.map((block) => (block.type === "section" ? { ...block, heading: [text(title)] } : block));
  return { ...page, title, blocks };
}
