import { type Declaration, entryKind } from "@docgenrc/c-syntax";
import { type Description, emptyDescription, oncePerKey, type Report } from "@docgenrc/core/plugin";
import { type Declared, type Item, type Items, isType } from "../attach/items.js";
import { OUTSIDE } from "../attach/scopes.js";
import type { Surroundings } from "../attach/surroundings.js";
import type { CommentPart, DocComment } from "../definition.js";
import { type FileReading, NONE } from "../file.js";
import type { NamedReader } from "../parse.js";
import type { Placed } from "../symbols/collect.js";
import { createLoose } from "../symbols/loose-symbol.js";
import { warn } from "../warn.js";
import type { Head, NamedDialectDefinition, PartHead, SubjectNames, SymbolHead } from "./definition.js";
import { describeElsewhere, type StandIn } from "./elsewhere.js";
import { dropTagUnderscores, withNamedCalls, withoutBody } from "./gobject-types.js";
import { holdsName, macroCallAt } from "./macro-calls.js";
import { nameMacroMembers } from "./macro-members.js";
import { memberDescription } from "./named-lines.js";
import { hidePrivateMembers } from "./private-members.js";
import { NO_NAMES, namesOfDeclarations } from "./subject-names.js";

/** Text from a web page or a word processor may have no-break spaces for all its spaces, even those of its head. */
const IS_PASTED = /^\n? *\w*\u00A0/;

/** Gives each comment of one file to the declaration that it names, or leaves it to the join. */
export class FileReader implements NamedReader {
  readonly placed: Placed[] = [];
  private readonly namesOfDuplicates = oncePerKey((items: readonly Declared[]) =>
    namesOfDeclarations(items.map(({ declaration }) => declaration)),
  );
  private readonly namesIn = oncePerKey((item: Item | undefined) =>
    item?.declaration ? namesOfDeclarations([item.declaration]) : NO_NAMES,
  );
  private readonly secretTypes = new Map<string | undefined, Declaration>();
  private group: string | undefined = undefined;
  /** Only the first comment of a file that has no head is reported. */
  private hasMetHeadless = false;

  constructor(
    private readonly definition: NamedDialectDefinition,
    private readonly reading: FileReading,
  ) {}

  prepare(declarations: readonly Declaration[]): readonly Declaration[] {
    const { file } = this.reading;
    const { text } = file.scanned;
    let end = 0;
    for (const declaration of declarations) {
      if (declaration.members) nameMacroMembers(declaration, text, Math.min(end, declaration.start));
      if (declaration.kind !== "macro") end = declaration.end;
    }
    if (!this.definition.hasGObjectTypes) return declarations;
    dropTagUnderscores(declarations);
    if (!file.isImplementation) return withNamedCalls(declarations, text);
    return declarations.filter((declaration) => {
      const isSecret = declaration.keyword !== undefined && entryKind(declaration) === "type";
      if (isSecret) this.secretTypes.set(declaration.name, declaration);
      return !isSecret;
    });
  }

  read(found: DocComment, _context: unknown, items: Items, around: Surroundings): CommentPart[] {
    if (found.marker !== "doc") return [];
    const comment = IS_PASTED.test(found.text) ? { ...found, text: found.text.replaceAll("\u00A0", " ") } : found;
    const head = comment.isTrailing ? undefined : this.definition.readHead(comment.text);
    if (head?.type === "topic") {
      const { name, title } = head;
      const description = this.readBody(comment, head, NO_NAMES);
      this.group = name ?? this.group;
      const kind = name === undefined ? "text" : "group";
      return [{ type: "topic", line: comment.line, description, kind, name, title, isDefinition: true }];
    }
    if (head?.type === "part") this.addPart(comment, head);
    else if (head?.type === "symbol") return this.readSymbol(comment, head, items, around);
    else if (!head || !this.describeMembers(comment, head, around)) return this.readHeadless(comment, around);
    return [];
  }

  finish(items: Items): void {
    hidePrivateMembers(items.topLevel, this.reading.file.scanned, this.definition.accessMark);
  }

  private readBody(comment: DocComment, head: Head | undefined, names: SubjectNames): Description {
    return bodyReader(
      this.definition,
      this.reading.file.path,
      comment,
      head,
      this.group,
    )(names, this.reading.project.report);
  }

  private addPart(comment: DocComment, head: PartHead): void {
    const { file } = this.reading;
    const part = createLoose(file, head.kind, head.name, { file: file.path, line: comment.line }, OUTSIDE);
    part.parent = head.parent;
    part.aliases = head.aliases;
    part.declaredAs = "name";
    part.description = this.readBody(comment, head, NO_NAMES);
    this.placed.push({ offset: comment.start, record: part });
  }

  private readSymbol(comment: DocComment, head: SymbolHead, items: Items, around: Surroundings): CommentPart[] {
    const { readsPosition } = this.definition;
    const { after, inside } = around;
    const next = readsPosition ? after : undefined;
    // Among members, a sentence that opens with a name is about the next of them.
    const mustBeNext =
      head.needs === "next-declaration" || (readsPosition && inside?.declaration?.members !== undefined);
    if (mustBeNext && !bearsName(next, head.name)) return this.readHeadless(comment, around);

    const item = findSubject(head, next, items);
    if (item) {
      item.descriptions.push(this.readBody(comment, head, this.namesOfAll(item, items)));
      return [];
    }
    const standIn = this.standInFor(head.name, comment, around);
    const asHeadless = readsPosition && head.needs && !standIn ? this.describeBeside(comment, around) : undefined;
    this.leaveToJoin(comment, head, standIn, asHeadless);
    return asHeadless ? [{ type: "adjacent", line: comment.line, description: asHeadless }] : [];
  }

  private standInFor(name: string, comment: DocComment, { after }: Surroundings): StandIn | undefined {
    const secret = this.secretTypes.get(name);
    if (secret) return { code: withoutBody(secret), isType: true, isStatic: false };
    if (!this.definition.readsPosition) return undefined;
    // A call such as `TRACE_EVENT(name, …)` may expand to declarations of other names.
    const { text, offsetOf } = this.reading.written;
    const call = macroCallAt(text, offsetOf(comment.end)) ?? (after && macroCallAt(text, offsetOf(after.start)));
    if (!call || !holdsName(call, name)) return undefined;
    const code = text.slice(call.start, text[call.end] === ";" ? call.end + 1 : call.end);
    return { code, isType: false, isStatic: call.isStatic && this.reading.file.isImplementation };
  }

  private leaveToJoin(
    comment: DocComment,
    head: SymbolHead,
    standIn: StandIn | undefined,
    asHeadless: Description | undefined,
  ): void {
    const { file } = this.reading;
    const { start, line, text } = comment;
    const read = bodyReader(this.definition, file.path, comment, head, this.group);
    const onHeadless = this.hasMetHeadless ? undefined : noHeadWarning(file.path, comment, this.definition);
    const record = describeElsewhere({ file, line, text, head, standIn, asHeadless, read, onHeadless });
    this.placed.push({ offset: start, record });
  }

  private readHeadless(comment: DocComment, around: Surroundings): CommentPart[] {
    if (comment.text === "") return [];
    if (!this.hasMetHeadless)
      noHeadWarning(this.reading.file.path, comment, this.definition)(this.reading.project.report);
    this.hasMetHeadless = true;
    if (!this.definition.readsPosition) return [];
    return [{ type: "adjacent", line: comment.line, description: this.describeBeside(comment, around) }];
  }

  private describeBeside(comment: DocComment, { before, after }: Surroundings): Description {
    return this.readBody(comment, undefined, this.namesIn(comment.isTrailing ? before : after));
  }

  /** The names in all declarations that the file has for the item's name. */
  private namesOfAll(item: Declared, { index }: Items): SubjectNames {
    const duplicates =
      (item.holder ? undefined : (isType(item) ? index.types : index.others).get(item.name ?? "")) ?? NONE;
    return duplicates.length < 2 ? namesOfDeclarations([item.declaration]) : this.namesOfDuplicates(duplicates);
  }

  /** Whether it is about members. The one right below gets its text at once, as nested bodies may repeat its name. */
  private describeMembers(comment: DocComment, head: Head, { inside, after: next }: Surroundings): boolean {
    if (!inside) return false;
    let holder = inside;
    while (holder.holder) holder = holder.holder;
    const description = this.readBody(comment, head, this.namesIn(holder));
    const [first] = description.params;
    if (!first || description.body.length + description.returns.length > 0) return false;
    if (description.params.length === 1 && bearsName(next, first.name))
      next.descriptions.push(memberDescription(first, comment.text));
    else holder.descriptions.push({ ...emptyDescription(comment.text), params: description.params });
    return true;
  }
}

function bodyReader(
  definition: NamedDialectDefinition,
  path: string,
  { line, text }: DocComment,
  head: Head | undefined,
  group: string | undefined,
) {
  return (names: SubjectNames, report: Report): Description => {
    const description = definition.readBody({ path, line, text, head }, names, report);
    const joinsGroup = group !== undefined && (head?.type === "symbol" || head?.type === "part");
    if (joinsGroup) description.groups = [{ name: group, location: { file: path, line } }];
    return description;
  };
}

function noHeadWarning(file: string, { line }: DocComment, { readsPosition }: NamedDialectDefinition) {
  const fate = readsPosition ? "describes the declaration beside it" : "is left out";
  const message = `the comment does not open with a name; each such comment in this file ${fate}`;
  return (report: Report): void => warn(report, "no-head", { file, line }, message);
}

function bearsName(item: Item | undefined, name: string): item is Declared {
  const declaration = item?.declaration;
  if (!declaration || declaration.kind === "unknown") return false;
  return declaration.name === name || declaration.tag === name || declaration.otherNames?.includes(name) === true;
}

/** The next declaration if it has the name, unless the head asks for the other of `struct stat` and `stat()`. */
function findSubject({ name, kind }: SymbolHead, next: Item | undefined, { index }: Items): Declared | undefined {
  const isNext = bearsName(next, name);
  if (isNext && (kind === undefined || (kind === "type") === isType(next) || next.holder)) return next;
  const type = index.types.get(name)?.[0];
  const other = index.others.get(name)?.[0];
  if (kind === "type") return type ?? (isNext ? next : undefined);
  if (other) return other;
  // A callback's typedef may be written as a call.
  return isNext ? next : kind === undefined || type?.declaration.params ? type : undefined;
}
