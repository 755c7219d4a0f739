import { code, type Entry, Memo, mapEntryProse, type Piece, type RefPiece, SymbolTable } from "@docgenrc/core/plugin";
import { lastWord } from "../entries/entry.js";

const rewritings = new Memo<Entry, Entry>();
/** A code span that looks so may name something in another input, such as a C function. */
const UNUSUAL_NAME = /[_.:]/;

/**
 * Gives each reference the full name of its target, by which core then finds it.
 * `tables` has the name that a caller writes for each `table file`.
 */
export function qualifyReferences(entries: readonly Entry[], tables: ReadonlyMap<string, string>): Entry[] {
  const targets = new Targets(entries, tables);
  let entry: Entry;
  let answers: (string | undefined)[] = [];
  const qualify = (part: string | Piece): Piece | undefined => {
    if (typeof part === "string" || part.type !== "ref" || part.name === undefined) return undefined;
    const target = targets.find(part.name, part.parent ?? entry.module, entry) ?? targets.findAsInCode(part, entry);
    const piece = qualified(part, target === entry && !part.location ? undefined : target, target === entry);
    answers.push(piece.type === "ref" ? `${piece.name} ${piece.kinds}` : undefined);
    return piece;
  };
  return entries.map((each) => {
    entry = each;
    answers = [];
    const rewritten = mapEntryProse(each, qualify);
    return rewritten === each ? each : rewritings.of(each, answers, () => rewritten);
  });
}

function qualified(ref: RefPiece, target: Entry | undefined, isOwn: boolean): Piece {
  const { name = "", content, fallback, optional, location } = ref;
  if (!target && !location && (isOwn || !UNUSUAL_NAME.test(name)))
    return (content?.[0] as Piece | undefined) ?? code(name);
  if (!target) return { type: "ref", name, kinds: undefined, content, fallback, optional, location };
  const isInHolder = target.kind === "member" || target.kind === "constant";
  const fullName = isInHolder ? `${target.parent}.${target.name}` : target.name;
  return { type: "ref", name: fullName, kinds: [target.kind], content, fallback, optional, location };
}

/** Lua's rules for what a name means. */
class Targets {
  private table: SymbolTable<Entry> | undefined;
  private byLastWord: Map<string, Entry> | undefined;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly tables: ReadonlyMap<string, string>,
  ) {}

  /** `List.pop` in a file whose table `List` is shown under another name. A code span that is one word stays code. */
  findAsInCode({ name = "", location }: RefPiece, from: Entry): Entry | undefined {
    const end = name.search(/[.:]|$/);
    if (end === name.length && !location) return undefined;
    const shown = this.tables.get(`${name.slice(0, end)} ${(location ?? from.location).file}`);
    return shown === undefined ? undefined : this.named(shown + name.slice(end));
  }

  /** Tries the entry's class and module, the full name, and then the name under each parent package. */
  find(written: string, module: string | undefined, from: Entry): Entry | undefined {
    const name = written.replace(/^_?M[.:]/, "");
    const holder = from.kind === "type" || from.kind === "table" ? from.name : from.parent;
    const inHolder = holder !== undefined && holder !== module ? this.named(`${holder}.${name}`) : undefined;
    if (inHolder) return inHolder;
    if (module === undefined) return this.inFull(name);

    let found = this.inFull(`${module}.${name}`) ?? this.inFull(name);
    for (let end = module.lastIndexOf("."); !found && end > 0; end = module.lastIndexOf(".", end - 1)) {
      found = this.inFull(`${module.slice(0, end)}.${name}`);
    }
    return found;
  }

  /** After a module's name, the last word of any of its entries is enough. */
  private inFull(name: string): Entry | undefined {
    return this.named(name) ?? this.withLastWord(name);
  }

  /** `.` and `:` are alike. */
  private named(name: string): Entry | undefined {
    this.table ??= new SymbolTable(this.entries);
    const last = name.length - lastWord(name).length - 1;
    let bearers = this.table.named(name);
    if (bearers.length === 0 && last > 0) {
      bearers = this.table.named(`${name.slice(0, last)}${name[last] === "." ? ":" : "."}${name.slice(last + 1)}`);
    }
    const first = bearers[0];
    // The key of an enum means nothing by itself.
    if (first?.kind === "constant" && last < 0) return undefined;
    return bearers.length > 1 ? (this.table.choose(bearers, PREFERRED, undefined) ?? first) : first;
  }

  private withLastWord(name: string): Entry | undefined {
    if (!this.byLastWord) {
      this.byLastWord = new Map();
      for (const entry of this.entries.toReversed()) {
        const { kind, hidden, module } = entry;
        if (entry.name === undefined || hidden || kind === "member" || kind === "constant") continue;
        this.byLastWord.set(`${module}.${lastWord(entry.name)}`, entry);
      }
    }
    return this.byLastWord.get(name);
  }
}

/** A module may share its name with its class, its constructor or a table of its constants. */
const PREFERRED = ["type", "module", "function"];
