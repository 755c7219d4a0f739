import { posix } from "node:path";
import { type Context, Memo } from "@docgenrc/core/plugin";
import type { Description, GroupName } from "../description.js";
import { createEntry } from "../entries/finish.js";
import { changeUnit } from "../entries/place-unit.js";
import { isImplementation, type Unit } from "../unit.js";
import { warn } from "../warn.js";
import type { NamedDialectDefinition } from "./definition.js";
import type { Stray } from "./file-record.js";
import { type Additions, finishSubject } from "./finish-subject.js";
import { Declarations, isMacroCall, isSameThing } from "./namesakes.js";
import { strayUnit } from "./strays.js";
import { inSourceOrder, type ParsedFile } from "./unread.js";

const regrouped = new Memo<Unit, Unit>();
const cleared = new Memo<Unit, Unit>();

/** Brings each comment to the declaration that it names, in whichever file that stands. */
export class Merger {
  private readonly declarations: Declarations;
  private readonly additions = new Map<Unit, Additions>();
  private readonly absorbed = new Set<Unit>();
  /** The first comment on each name that nothing declares. */
  private readonly undeclared = new Map<string, Unit>();
  /** The type of each signal and the like. */
  private readonly holders = new Map<Unit, Unit>();
  /** What comments say of the next declaration, although they turned out to name another. */
  private readonly misplaced = new Set<Description | undefined>();

  constructor(
    private readonly files: readonly ParsedFile[],
    private readonly definition: NamedDialectDefinition,
    private readonly context: Context,
  ) {
    this.declarations = new Declarations(files.flatMap(({ units }) => units));
  }

  run(): Unit[] {
    const headNames = new Set(this.files.flatMap(({ record }) => record.strays.map(({ head }) => head.name)));
    for (const namesakes of this.declarations.repeated(headNames)) this.joinNamesakes(namesakes);
    const units = this.files.flatMap((file) => this.withStrays(file));
    this.groupHeaders(units);

    const finished = new Map<Unit, Unit>();
    for (const unit of units) {
      const additions = this.additions.get(unit);
      if (this.absorbed.has(unit) || (isMacroCall(unit) && !additions && !unit.isDocumented)) continue;
      const own = this.misplaced.has(unit.description) ? cleared.of(unit, [], () => undescribed(unit)) : unit;
      const isSaid = own.isDocumented || additions !== undefined;
      finished.set(unit, isSaid ? finishSubject(own, additions, this.definition, this.context.report) : own);
    }
    for (const [part, holder] of this.holders) {
      const unit = finished.get(part);
      const { namedGroups, isPrivate } = finished.get(holder) ?? holder;
      if (!unit) continue;
      finished.set(
        part,
        regrouped.of(unit, [namedGroups, isPrivate], () => changeUnit(unit, { namedGroups, isPrivate })),
      );
    }
    return [...finished.values()];
  }

  private additionsTo(unit: Unit): Additions {
    const additions = this.additions.get(unit) ?? { others: [], values: [], hasParts: false, group: undefined };
    this.additions.set(unit, additions);
    return additions;
  }

  private joinNamesakes(namesakes: readonly Unit[]): void {
    const main = this.declarations.mainOf(namesakes);
    for (const unit of namesakes) {
      if (!main || unit === main || !isSameThing(unit, main, this.definition.repeats === "add-text")) continue;
      this.additionsTo(main).others.push(unit);
      this.absorbed.add(unit);
    }
  }

  /** The file's units, with one for each comment whose subject no file declares. */
  private withStrays({ record, units }: ParsedFile): Unit[] {
    const own: Unit[] = [];
    let line = record.headlessLine;
    for (const stray of record.strays) {
      const unit = this.place(stray);
      if (unit === "no-head") line = Math.min(line ?? stray.line, stray.line);
      else if (unit) own.push(unit);
    }
    if (line !== undefined) {
      const fate = this.definition.readsPosition ? "describes the declaration beside it" : "is left out";
      const message = `the comment does not open with a name; each such comment in this file ${fate}`;
      warn(this.context.report, "no-head", { file: record.path, line }, message);
    }
    return own.length > 0 ? inSourceOrder([...units, ...own]) : units;
  }

  /** Gives a unit if the comment makes an entry of its own. */
  private place(stray: Stray): Unit | "no-head" | undefined {
    const { declarations, definition, context } = this;
    const { head, standIn, asHeadless } = stray;
    const subject = head.type === "symbol" ? declarations.find(head) : undefined;
    if (head.type === "symbol" && head.needs && !subject && !standIn) return "no-head";
    if (asHeadless) this.misplaced.add(asHeadless);
    const unit = strayUnit(stray, subject, definition, context);
    const key = `${unit.entry.kind === "type"} ${unit.entry.aliases?.[0] ?? head.name}`;
    const main = subject ?? this.undeclared.get(key);
    const enumeration = main || standIn ? undefined : declarations.enumWith(head.name);
    if (main) this.additionsTo(main).others.push(unit);
    else if (enumeration) this.additionsTo(enumeration).values.push(unit);
    if (main || enumeration) return undefined;

    if (!unit.isHidden) this.undeclared.set(key, unit);
    if (head.type === "part") {
      const holder = declarations.find({ name: head.parent, kind: "type" });
      if (holder) this.holders.set(unit, holder);
      if (holder) this.additionsTo(holder).hasParts = true;
    } else if (!standIn) {
      const message = `${head.name} is declared nowhere; its entry has no declaration`;
      warn(context.report, "unknown-subject", unit.entry.location, message);
    }
    return unit;
  }

  /** A group also holds what is described in the header with the base name of its file. */
  private groupHeaders(units: readonly Unit[]): void {
    const groups = new Map<string, GroupName>();
    for (const { path, group } of this.files.map(({ record }) => record)) {
      if (group !== undefined && isImplementation(path))
        groups.set(baseName(path), { name: group, location: { file: path, line: 1 } });
    }
    if (groups.size === 0) return;
    for (const unit of units) {
      const { file } = unit.entry.location;
      const group = unit.isDocumented && unit.form && !isImplementation(file) ? groups.get(baseName(file)) : undefined;
      if (group) this.additionsTo(unit).group = group;
    }
  }
}

const baseName = (path: string): string => posix.basename(path).replace(/\.(?:c|h|h\.in)$/i, "");

function undescribed(unit: Unit): Unit {
  const { comment, summary, body, params, returns, tags, deprecated } = createEntry("text", "", unit.entry.location);
  const entry = { ...unit.entry, comment, summary, body, params, returns, tags, deprecated };
  const isDocumented = unit.members.some(({ description }) => description);
  return changeUnit(unit, { entry, description: undefined, isDocumented });
}
