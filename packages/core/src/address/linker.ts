import type { Diagnostic } from "../diagnostics.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page } from "../model/page.js";
import { code, type LinkPiece, type Piece, type Prose, type RefPiece, text } from "../model/prose.js";
import { relativeUrl } from "../paths.js";
import { mayHoldUrl } from "../prose/urls.js";
import type { ExternalName } from "../symbols/external.js";
import { cTypeWords, luaTypeWords } from "../symbols/type-uses.js";
import type { NameAnswer } from "./address-book.js";
import type { Address } from "./gather-anchors.js";
import { type OutputFolder, Rebaser } from "./local-files.js";
import type { Lookups } from "./lookups.js";

const TYPES = ["type"];
const IS_ABSOLUTE = /^(?:https?:)?\//i;

/** Where some prose stands. */
export interface LinkContext {
  page: Page;
  /** The level of the heading above it. */
  level: number;
  /** The entry whose section holds it. */
  entryId: string | undefined;
  /** The file in which it was written, if that is neither its entry's nor its page's. */
  source: string | undefined;
  /** Gives each anchor piece its anchor, in page order. Without it, they keep their ids. */
  nextAnchor?: () => string;
}

/** Turns the references of one output file into links. */
export class Linker {
  /** The addresses that its links lead to. */
  readonly targets: Address[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly rebaser: Rebaser;
  private readonly urls = new Map<string, string>();

  constructor(
    readonly lookups: Lookups,
    folder: OutputFolder,
  ) {
    this.rebaser = new Rebaser(lookups, folder, (address) => this.urlOf(address));
  }

  /** Gives the very same prose if nothing in it changes. */
  link(prose: Prose, around: LinkContext): Prose {
    let linked: Prose | undefined;
    for (let index = 0; index < prose.length; index++) {
      const part = prose[index] as string | Piece;
      const result = typeof part === "string" ? this.linkMarkdown(part, around) : this.linkPiece(part, around);
      if (result === part && !linked) continue;
      linked ??= prose.slice(0, index);
      if (Array.isArray(result)) for (const one of result) linked.push(one);
      else linked.push(result);
    }
    // An array that has grown by pushing takes several times the room of its copy.
    return linked?.slice() ?? prose;
  }

  /** `const ring *r` becomes three pieces of code, of which the second is a link. */
  linkTypes(written: string, entryId: string | undefined, declares?: string): Prose {
    const { lookups } = this;
    const holder = entryId === undefined ? undefined : lookups.ask("entry", entryId);
    const isLua = holder?.language === "lua";
    const linked: Prose = [];
    let done = 0;
    for (const { word, start } of isLua ? luaTypeWords(written) : cTypeWords(written, declares)) {
      const inC = isLua ? undefined : lookups.ask("inCode", word);
      const type = isLua
        ? lookups.ask("luaType", { word, module: holder.module })
        : inC?.kind === "type" && inC.address;
      const url = type ? type.entryId !== entryId && this.urlOf(type) : this.external(word, TYPES)?.url;
      if (!url) continue;
      addCode(written.slice(done, start), linked);
      linked.push({ type: "link", url, content: [code(word)], entryId: type ? type.entryId : undefined });
      done = start + word.length;
    }
    if (done === 0) return [code(written)];
    addCode(written.slice(done), linked);
    return linked;
  }

  urlOf(address: Address): string {
    const { file } = address;
    const anchor = address.anchor?.includes("%") ? address.anchor.replaceAll("%", "%25") : address.anchor;
    this.targets.push(address);
    if (file === this.lookups.file) return `#${anchor ?? ""}`;
    let url = this.urls.get(file);
    if (url === undefined) {
      url = relativeUrl(this.lookups.file, file);
      this.urls.set(file, url);
    }
    return anchor ? `${url}#${anchor}` : url;
  }

  /** Where another library documents the name, with a URL that works from this file. */
  external(name: string, kinds: readonly string[] | undefined): ExternalName | undefined {
    if (!this.lookups.ask("hasExternalNames", undefined)) return undefined;
    const found = this.lookups.ask("external", { name, kinds });
    if (!found || IS_ABSOLUTE.test(found.url)) return found;
    return { ...found, url: "../".repeat(this.lookups.file.split("/").length - 1) + found.url };
  }

  private linkPiece(piece: Piece, around: LinkContext): Piece | Prose {
    switch (piece.type) {
      case "ref":
        return this.linkRef(piece, around);
      case "code":
        return piece.linksTypes ? this.linkTypes(piece.text, around.entryId, piece.declares) : piece;
      case "anchor":
        return { type: "anchor", id: around.nextAnchor?.() ?? piece.id, entryId: piece.entryId };
      case "emphasis": {
        const content = this.link(piece.content, around);
        return content === piece.content ? piece : { ...piece, content };
      }
      case "image":
        return { ...piece, url: this.rebase(piece.url, around) };
      case "link":
        return { ...piece, url: this.rebase(piece.url, around), content: this.link(piece.content, around) };
      default:
        return piece;
    }
  }

  private linkMarkdown(markdown: string, around: LinkContext): string {
    if (!mayHoldUrl(markdown)) return markdown;
    return this.rebaser.markdown(markdown, this.sourceOf(around), around.page);
  }

  private rebase(url: string, around: LinkContext): string {
    return this.rebaser.url(url, this.sourceOf(around), around.page);
  }

  private entryOf({ entryId }: LinkContext): IdentifiedEntry | undefined {
    return entryId === undefined ? undefined : this.lookups.ask("entry", entryId);
  }

  private sourceOf(around: LinkContext): string | undefined {
    return around.source ?? this.entryOf(around)?.location.file ?? around.page.source;
  }

  private linkTo(address: Address, content: Prose, entryId?: string): LinkPiece {
    return { type: "link", url: this.urlOf(address), content, entryId };
  }

  private linkRef(ref: RefPiece, around: LinkContext): Piece | Prose {
    const { lookups } = this;
    const topic = ref.prefersTopic ? ref.name : undefined;
    const anchor = topic && lookups.ask("anchorPiece", topic);
    if (anchor) return this.linkTo(anchor, contentOf(ref, anchor.title));
    const ofEntry = ref.entryId && lookups.ask("ofEntry", ref.entryId);
    if (ofEntry) return this.linkTo(ofEntry, contentOf(ref), ref.entryId);

    const location = ref.location ?? this.entryOf(around)?.location;
    const answer = this.lookUp(ref, around.page, location?.file);
    const found = answer.address ?? (topic ? lookups.ask("heading", topic) : undefined);
    if (found && ref.name === undefined) return this.linkTo(found, contentOf(ref));
    if (found) return this.linkTo(found, contentOf(ref, found.entryId ? undefined : found.title), found.entryId);
    const external =
      ref.name === undefined
        ? undefined
        : this.external(ref.parent ? `${ref.parent}.${ref.name}` : ref.name, undefined);
    if (external) return { type: "link", url: external.url, content: contentOf(ref) };
    if (!ref.optional && !answer.isOption) {
      this.diagnostics.push({ severity: "warning", location, ...explainMiss(nameOf(ref), answer) });
    }
    return ref.fallback ? withoutLinks(ref.fallback) : contentOf(ref);
  }

  private lookUp(ref: RefPiece, page: Page, file: string | undefined): NameAnswer {
    if (ref.name !== undefined) return this.lookups.ask("named", { ref, page: page.path, source: file ?? page.source });
    return ref.entryId ? {} : { address: this.lookups.ask("onPage", { page: ref.page ?? page.path, id: ref.id }) };
  }
}

/** Blanks at the ends of code stand outside it, where Markdown keeps them. */
function addCode(written: string, prose: Prose): void {
  const words = written.trim();
  if (written.startsWith(" ")) prose.push(" ");
  if (words !== "") prose.push(code(words));
  if (words !== "" && written.endsWith(" ")) prose.push(" ");
}

const nameOf = (ref: RefPiece): string => ref.name ?? ref.id ?? ref.page ?? ref.entryId ?? "";

function contentOf(ref: RefPiece, title?: string): Prose {
  return ref.content ? withoutLinks(ref.content) : [title ? text(title) : code(nameOf(ref))];
}

function explainMiss(name: string, { rivals, declaredAt }: NameAnswer): Pick<Diagnostic, "code" | "message"> {
  if (declaredAt) {
    const message = `"${name}" is declared at ${declaredAt} but has no documentation comment; references to it are shown without a link`;
    return { code: "undocumented-target", message };
  }
  const cause = rivals ? `could mean ${rivals.join(" or ")}` : "leads nowhere";
  const message = `the reference to "${name}" ${cause}; it is shown without a link`;
  return rivals ? { code: "ambiguous-reference", message } : { code: "unresolved-reference", message };
}

const isPlain = (part: string | Piece): boolean =>
  typeof part === "string" || part.type === "code" || part.type === "text";

/** A link cannot hold a link. */
function withoutLinks(prose: Prose): Prose {
  if (prose.every(isPlain)) return prose;
  return prose.flatMap((part): Prose => {
    if (typeof part === "string") return [part];
    if (part.type === "ref") return part.content ? withoutLinks(part.content) : [code(part.name ?? "")];
    if (part.type === "link") return withoutLinks(part.content);
    return [part.type === "emphasis" ? { ...part, content: withoutLinks(part.content) } : part];
  });
}
