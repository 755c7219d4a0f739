import { type Declaration, entryKind, type Scan } from "@docgenrc/c-syntax";
import type { Report } from "@docgenrc/core/plugin";
import { type Declared, type Item, type Items, isDeclared } from "../attach/items.js";
import type { Surroundings } from "../attach/surroundings.js";
import type { CommentPart, DocComment } from "../definition.js";
import { type Description, emptyDescription } from "../description.js";
import type { FileSteps } from "../read-units.js";
import { isImplementation } from "../unit.js";
import type { Head, NamedDialectDefinition, PartHead, SubjectNames, SymbolHead } from "./definition.js";
import { memberDescription } from "./describe-members.js";
import type { FileRecord, StandIn } from "./file-record.js";
import { bearsName, FileSubjects } from "./find-subject.js";
import { dropTagUnderscores, withNamedCalls, withoutBody } from "./gobject-types.js";
import { holdsName, macroCallAt } from "./macro-calls.js";
import { nameMacroMembers } from "./macro-members.js";
import { hidePrivateMembers } from "./private-members.js";
import { NO_NAMES, namesOfDeclarations } from "./subject-names.js";

/** Text from a web page or a word processor may have no-break spaces for all its spaces, even those of its head. */
const IS_PASTED = /^\n? *\w*\u00A0/;

/** Gives each comment of one file to the declaration that it names, or keeps it in the record for other files. */
export class FileReader implements FileSteps {
  private subjects: FileSubjects | undefined = undefined;
  private readonly holderNames = new Map<Item, SubjectNames>();
  private readonly secretTypes = new Map<string | undefined, Declaration>();
  private group: string | undefined = undefined;

  constructor(
    private readonly definition: NamedDialectDefinition,
    private readonly record: FileRecord,
    private readonly report: Report,
    readonly keepsUndescribed: (variants: readonly Declared[]) => boolean,
  ) {}

  prepare(declarations: Declaration[], { text }: Scan): Declaration[] {
    let end = 0;
    for (const declaration of declarations) {
      if (declaration.members) nameMacroMembers(declaration, text, Math.min(end, declaration.start));
      if (declaration.kind !== "macro") end = declaration.end;
    }
    if (!this.definition.hasGObjectTypes) return declarations;
    dropTagUnderscores(declarations);
    if (!isImplementation(this.record.path)) return withNamedCalls(declarations, text);
    return declarations.filter((declaration) => {
      const isSecret = declaration.keyword !== undefined && entryKind(declaration) === "type";
      if (isSecret) this.secretTypes.set(declaration.name, declaration);
      return !isSecret;
    });
  }

  readComment(found: DocComment, items: Items, around: Surroundings): CommentPart[] {
    if (found.marker !== "doc") return [];
    const comment = IS_PASTED.test(found.text) ? { ...found, text: found.text.replaceAll("\u00A0", " ") } : found;
    const head = comment.isTrailing ? undefined : this.definition.readHead(comment.text);
    if (head?.type === "topic") {
      const { name, title } = head;
      const description = this.read(comment, head, NO_NAMES);
      this.group = name ?? this.group;
      this.record.group ??= name;
      const kind = name === undefined ? "text" : "group";
      return [{ type: "topic", line: comment.line, description, kind, name, title, isDefinition: true }];
    }
    if (head?.type === "part") this.keep(comment, head, undefined, undefined);
    else if (head?.type === "symbol") return this.readSymbol(comment, head, items, around);
    else if (!head || !this.describeMembers(comment, head, around)) return this.readHeadless(comment, around);
    return [];
  }

  finish(items: Items, scanned: Scan): void {
    hidePrivateMembers(items.topLevel, scanned, this.definition.accessMark);
  }

  private read({ line, text }: DocComment, head: Head | undefined, names: SubjectNames): Description {
    const { path } = this.record;
    const description = this.definition.readBody({ path, line, text, head }, names, this.report);
    if (this.group !== undefined && head?.type === "symbol")
      description.groups = [{ name: this.group, location: { file: path, line } }];
    return description;
  }

  private readSymbol(comment: DocComment, head: SymbolHead, items: Items, around: Surroundings): CommentPart[] {
    const { readsPosition } = this.definition;
    const { after, inside } = around;
    const next = readsPosition ? after : undefined;
    // Among members, a sentence that opens with a name is about the next of them.
    const mustBeNext =
      head.needs === "next-declaration" || (readsPosition && inside?.declaration?.members !== undefined);
    if (mustBeNext && !bearsName(next, head.name)) return this.readHeadless(comment, around);

    this.subjects ??= new FileSubjects(items.topLevel);
    const item = this.subjects.find(head, next);
    if (item) {
      item.descriptions.push(this.read(comment, head, this.subjects.namesOf(item)));
      return [];
    }
    const standIn = this.standInFor(head.name, comment, around);
    const asHeadless = readsPosition && head.needs && !standIn ? this.describeBeside(comment, around) : undefined;
    this.keep(comment, head, standIn, asHeadless);
    return asHeadless ? [{ type: "adjacent", line: comment.line, description: asHeadless }] : [];
  }

  private standInFor(name: string, comment: DocComment, { text, after }: Surroundings): StandIn | undefined {
    const secret = this.secretTypes.get(name);
    if (secret) return { code: withoutBody(secret), isType: true, isStatic: false };
    if (!this.definition.readsPosition) return undefined;
    const call = macroCallAt(text, comment.end) ?? (after && macroCallAt(text, after.start));
    if (!call || !holdsName(call, name)) return undefined;
    const code = text.slice(call.start, text[call.end] === ";" ? call.end + 1 : call.end);
    return { code, isType: false, isStatic: call.isStatic && isImplementation(this.record.path) };
  }

  private keep(
    { line, text }: DocComment,
    head: SymbolHead | PartHead,
    standIn: StandIn | undefined,
    asHeadless: Description | undefined,
  ): void {
    const { path, strays } = this.record;
    strays.push({ path, line, text, head, group: this.group, standIn, asHeadless });
  }

  private readHeadless(comment: DocComment, around: Surroundings): CommentPart[] {
    if (comment.text === "") return [];
    this.record.headlessLine ??= comment.line;
    if (!this.definition.readsPosition) return [];
    return [{ type: "adjacent", line: comment.line, description: this.describeBeside(comment, around) }];
  }

  private describeBeside(comment: DocComment, { before, after }: Surroundings): Description {
    return this.read(comment, undefined, this.namesIn(comment.isTrailing ? before : after));
  }

  private namesIn(item: Item | undefined): SubjectNames {
    if (!item || !isDeclared(item)) return NO_NAMES;
    const names = this.holderNames.get(item) ?? namesOfDeclarations([item.declaration]);
    this.holderNames.set(item, names);
    return names;
  }

  /** Whether it is about members. The one right below gets its text at once, as nested bodies may repeat its name. */
  private describeMembers(comment: DocComment, head: Head, { inside, after: next }: Surroundings): boolean {
    if (!inside) return false;
    let holder = inside;
    while (holder.holder) holder = holder.holder;
    const description = this.read(comment, head, this.namesIn(holder));
    const [first] = description.params;
    if (!first || description.body.length + description.returns.length > 0) return false;
    if (description.params.length === 1 && bearsName(next, first.name))
      next.descriptions.push(memberDescription(first, comment.text));
    else holder.descriptions.push({ ...emptyDescription(comment.text), params: description.params });
    return true;
  }
}
