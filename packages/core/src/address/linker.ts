import type { Diagnostic } from "../diagnostics.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Location } from "../model/location.js";
import { type CodePiece, code, type LinkPiece, type Piece, type Prose, type RefPiece, text } from "../model/prose.js";
import type { LocalFile } from "../model/site.js";
import { relativeUrl } from "../paths.js";
import { mayHoldUrl } from "../prose/urls.js";
import { luaTypeWords } from "../symbols/lua-types.js";
import { type OutputPlace, Rebaser } from "./local-files.js";
import type { Lookups, World } from "./lookups.js";
import type { Destination, OpenProse } from "./outline.js";
import {
  ANCHOR,
  HEADING,
  LUA_TYPE,
  NAME,
  type NameAnswer,
  type NameKey,
  PLACE_OF_ENTRY,
  PLACE_ON_PAGE,
  WORD_IN_CODE,
} from "./questions.js";

/** A word in code, with the keyword before it that marks it as a tag. */
const WORD_OR_TAG = /(\b(?:struct|union|enum) )?([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/g;

/** Turns the references of one output file into links. */
export class Linker {
  /** The places that its links lead to. */
  readonly destinations: Destination[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly urls = new Map<string, string>();
  readonly rebaser: Rebaser;

  constructor(
    private readonly world: World,
    private readonly lookups: Lookups,
    place: OutputPlace = {},
  ) {
    this.rebaser = new Rebaser(world, lookups, place, (destination) => this.linkTo(destination, [], undefined).url);
  }

  localFiles(): LocalFile[] {
    return this.rebaser.localFiles();
  }

  link(open: OpenProse): void {
    const parts = this.linkParts(open.written, open, []);
    open.linked.length = parts.length;
    for (let index = 0; index < parts.length; index++) open.linked[index] = parts[index] as string | Piece;
  }

  typesLinked(written: string, entryId: string | undefined): Prose {
    const linked: Prose = [];
    this.linkTypes(code(written), entryId, linked);
    return linked;
  }

  urlOf({ file, anchor }: Destination): string {
    if (file === this.lookups.file) return `#${anchor ?? ""}`;
    let url = this.urls.get(file);
    if (url === undefined) {
      url = relativeUrl(this.lookups.file, file);
      this.urls.set(file, url);
    }
    return anchor ? `${url}#${anchor}` : url;
  }

  private linkParts(written: Prose, open: OpenProse, linked: Prose): Prose {
    for (let index = 0; index < written.length; index++) {
      const part = written[index] as string | Piece;
      if (typeof part === "string") linked.push(mayHoldUrl(part) ? this.rebaseMarkdown(part, open) : part);
      else if (part.type === "ref") this.linkRef(part, open, linked);
      else if (part.type === "code" && part.linksTypes) this.linkTypes(part, open.entryId, linked);
      else if (part.type === "emphasis") linked.push({ ...part, content: this.linkParts(part.content, open, []) });
      else if (part.type === "image") linked.push({ ...part, url: this.rebaseUrl(part.url, open) });
      else if (part.type !== "link") linked.push(part);
      else
        linked.push({ ...part, url: this.rebaseUrl(part.url, open), content: this.linkParts(part.content, open, []) });
    }
    return linked;
  }

  private locationOf({ entryId }: OpenProse): Location | undefined {
    return entryId === undefined ? undefined : this.world.entries.get(entryId)?.location;
  }

  private sourceOf(open: OpenProse): string | undefined {
    return open.source ?? this.locationOf(open)?.file ?? open.page.source;
  }

  private rebaseUrl(url: string, open: OpenProse): string {
    const source = this.sourceOf(open);
    return source === undefined ? url : this.rebaser.url(url, source, open.page);
  }

  private rebaseMarkdown(markdown: string, open: OpenProse): string {
    const source = this.sourceOf(open);
    return source === undefined ? markdown : this.rebaser.markdown(markdown, source, open.page);
  }

  private linkTo(destination: Destination, content: Prose, entryId: string | undefined): LinkPiece {
    this.destinations.push(destination);
    return { type: "link", url: this.urlOf(destination), content, entryId };
  }

  private linkRef(ref: RefPiece, open: OpenProse, linked: Prose): void {
    const { world, lookups } = this;
    const anchor = ref.prefersTopic && ref.name ? lookups.ask(world, ANCHOR, ref.name) : undefined;
    if (anchor) {
      linked.push(this.linkTo(anchor, contentOf(ref, anchor.title), undefined));
      return;
    }
    const place = ref.entryId ? lookups.ask(world, PLACE_OF_ENTRY, ref.entryId) : undefined;
    if (place) {
      linked.push(this.linkTo(place, contentOf(ref, undefined), ref.entryId));
      return;
    }
    const location = ref.location ?? this.locationOf(open);
    const answer = this.lookUp(ref, open, location);
    if (answer.place) {
      linked.push(this.linkTo(answer.place, contentOf(ref, answer.title), answer.entryId));
      return;
    }
    const heading = ref.prefersTopic && ref.name ? lookups.ask(world, HEADING, ref.name) : undefined;
    if (heading) {
      linked.push(this.linkTo(heading, contentOf(ref, heading.title), undefined));
      return;
    }
    if (!ref.optional && !answer.isOption) {
      this.diagnostics.push({ severity: "warning", location, ...explainMiss(nameOf(ref), answer) });
    }
    for (const part of ref.fallback ? withoutLinks(ref.fallback) : contentOf(ref, undefined)) linked.push(part);
  }

  private lookUp(
    { name, parent, kinds, entryId, page, id }: RefPiece,
    open: OpenProse,
    at: Location | undefined,
  ): NameAnswer {
    const { world, lookups } = this;
    if (name !== undefined) {
      const key: NameKey = [{ name, parent, kinds }, open.page.path, at?.file ?? open.page.source];
      return lookups.ask(world, NAME, JSON.stringify(key)) ?? {};
    }
    return entryId ? {} : { place: lookups.ask(world, PLACE_ON_PAGE, JSON.stringify([page ?? open.page.path, id])) };
  }

  /** `const ring *r` becomes three pieces of code, of which the second is a link. */
  private linkTypes({ text: written, declares }: CodePiece, entryId: string | undefined, linked: Prose): void {
    const holder = entryId === undefined ? undefined : this.world.entries.get(entryId);
    if (holder?.language === "lua") {
      this.linkLuaTypes(written, holder, linked);
      return;
    }
    let done = 0;
    WORD_OR_TAG.lastIndex = 0;
    for (let match = WORD_OR_TAG.exec(written); match; match = WORD_OR_TAG.exec(written)) {
      const word = match[2] as string;
      if (word === declares && !match[1]) continue;
      const found = this.lookups.ask(this.world, WORD_IN_CODE, word);
      if (found?.entry?.kind !== "type" || found.entry.id === entryId) continue;
      addCode(written.slice(done, WORD_OR_TAG.lastIndex - word.length), linked);
      linked.push(this.linkTo(found.destination, [code(word)], found.entry.id));
      done = WORD_OR_TAG.lastIndex;
    }
    if (done === 0) linked.push(code(written));
    else addCode(written.slice(done), linked);
  }

  private linkLuaTypes(written: string, holder: IdentifiedEntry, linked: Prose): void {
    let done = 0;
    for (const { word, start } of luaTypeWords(written)) {
      const found = this.lookups.ask(this.world, LUA_TYPE, `${word} ${holder.module ?? ""}`);
      if (!found?.entry || found.entry.id === holder.id) continue;
      addCode(written.slice(done, start), linked);
      linked.push(this.linkTo(found.destination, [code(word)], found.entry.id));
      done = start + word.length;
    }
    if (done === 0) linked.push(code(written));
    else addCode(written.slice(done), linked);
  }
}

/** Blanks at its ends stand outside it, where Markdown keeps them. */
function addCode(written: string, prose: Prose): void {
  const words = written.trim();
  if (written.startsWith(" ")) prose.push(" ");
  if (words !== "") prose.push(code(words));
  if (words !== "" && written.endsWith(" ")) prose.push(" ");
}

const nameOf = (ref: RefPiece): string => ref.name ?? ref.id ?? ref.page ?? ref.entryId ?? "";

function contentOf(ref: RefPiece, title: string | undefined): Prose {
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
