import { matchEnd, wordEnd } from "../characters.js";
import { isName } from "../code-tokens.js";
import { MAX_DEPTH } from "../declaration.js";
import { type Extent, firstFrom } from "../extent.js";
import type { Edit } from "../rewrite.js";
import type { Scan } from "../scan.js";
import { isGroup, splitAtCommas, type Token } from "../tokens.js";
import { ATTRIBUTES, looksLikeMacro, TAG_KEYWORDS } from "../words.js";
import { Budget } from "./budget.js";
import type { MacroDefinition } from "./definitions.js";
import { Expander, isList } from "./expander.js";
import { layoutAt } from "./layout.js";
import type { MacroTable } from "./table.js";
import { type MacroToken, outermost, readMacroTokens } from "./tokens.js";
import { isDecoration, type MacroTraits } from "./traits.js";
import { isComplete, judge, type Scope, type Use } from "./use-rules.js";
import { writeExpansion } from "./write.js";

/** The expansion of one use. */
export interface Expansion extends Edit {
  macro: string;
  /** It gives several declarations or values, and not only a name or a part of one. */
  isList: boolean;
  /** It opens a type. The braces behind it were taken for those of a function, and have not been read. */
  opensType?: boolean;
  /** The macro declares nothing where these conditions fail. */
  conditions: readonly string[];
}

/** The uses in the statement that is being read. */
interface Statement {
  expansions: Expansion[];
  declares: boolean;
}

/** The expansions of a file may be this long together, and ten times as long as the file on top of that. */
const MAX_LENGTH = 4_000_000;
const MAX_LENGTH_FACTOR = 10;
/** A use that is longer than this holds data, and no declaration. */
const MAX_USE_LENGTH = 100_000;
/** So many attributes are passed over in the search for the code that follows a use. */
const MAX_ATTRIBUTES = 16;
const ENDS_LINE = /[ \t]*(?:\n|\/[*/]|$)/y;

/** Finds the uses of macros that declare or name something, and expands them. */
export class UseFinder {
  readonly expansions: Expansion[] = [];
  /** The braces of the types in which a macro was expanded. */
  readonly filledBodies: Extent[] = [];
  private readonly expander: Expander;
  /** The macros without arguments whose expansion failed. It would fail again. */
  private readonly failed = new Set<string>();
  private room: number;
  /** The end of the last use that was tried. The macros among its arguments are not tried on their own. */
  private triedUntil = 0;

  constructor(
    private readonly scanned: Scan,
    private readonly table: MacroTable,
    private readonly traits: MacroTraits,
  ) {
    this.expander = new Expander(table, traits, new Budget(scanned.text.length));
    this.room = MAX_LENGTH + MAX_LENGTH_FACTOR * scanned.text.length;
  }

  /** Reads the tokens of a file, or those between some brackets. Round brackets are a part of the `outer` statement. */
  read(tokens: readonly Token[], scope: Scope, depth = 0, outer?: Statement): void {
    if (depth > MAX_DEPTH) return;
    const statement = outer ?? { expansions: [], declares: false };
    let before: Token | undefined;
    let inner: Scope = "file";
    let isInValue = false;
    const endStatement = (): void => {
      if (!outer) this.finish(statement);
      before = undefined;
      inner = "file";
      isInValue = false;
    };

    for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
      const { text } = token;
      if (token.declaration) this.readFirstWord(token, scope, statement);
      if (text === ";" || (text === "," && scope !== "file" && scope !== "struct")) endStatement();
      else if (text === "=" || text === ",") isInValue = text === "=";
      else if (isInValue) continue;
      else if (text === "{") {
        const count = this.expansions.length;
        this.read(token.inner, inner, depth + 1);
        if (inner === "file") endStatement();
        else if (this.expansions.length > count) this.filledBodies.push(token);
      } else if (text === "(") {
        this.read(token.inner, bracketScope(tokens, at, scope), depth + 1, statement);
        before = token;
      } else if (token.type !== "word") before = token;
      else if (TAG_KEYWORDS.has(text)) {
        inner = text === "enum" ? "enum" : "struct";
        before = token;
      } else {
        if (token.isSetOff && before && looksLikeMacro(before.text)) before = undefined;
        const attribute = this.attributeLength(tokens, at);
        const use = attribute > 0 ? undefined : this.readUse(tokens, at, scope, before, statement);
        const lone = use || before || outer || scope === "enum" ? 0 : this.endLoneUse(tokens, at, attribute, statement);
        if (lone > 0) {
          at += lone - 1;
          continue;
        }
        if (attribute === 0) before = token;
        at += use?.arguments ? 1 : Math.max(0, attribute - 1);
        const keyword = use?.expansion.findLast((one) => TAG_KEYWORDS.has(one.text))?.text;
        if (keyword) inner = keyword === "enum" ? "enum" : "struct";
        if (use && (isComplete(use) || (scope === "enum" && isList(use.expansion)))) endStatement();
      }
    }
    endStatement();
  }

  private finish(statement: Statement): void {
    if (statement.expansions.length === 0) return;
    if (statement.declares) for (const expansion of statement.expansions) this.expansions.push(expansion);
    statement.expansions = [];
    statement.declares = false;
  }

  /** The number of tokens of the attribute at `at`, bare or behind a macro; 0 if none stands there. */
  private attributeLength(tokens: readonly Token[], at: number): number {
    const token = tokens[at];
    if (token?.type !== "word") return 0;
    const withArguments = isGroup(tokens[at + 1], "(") ? 2 : 1;
    if (ATTRIBUTES.has(token.text)) return withArguments;
    this.table.offset = token.start;
    const definitions = this.table.definitionsOf(token.text);
    if (definitions.length === 0 || !isDecoration(this.traits.of(token.text))) return 0;
    return definitions.some(({ params }) => params) ? withArguments : 1;
  }

  /** A plain declaration has no tokens, but what seems to be its export macro may be a list on the line above. */
  private readFirstWord(token: Token, scope: Scope, statement: Statement): void {
    const { text } = this.scanned;
    const end = wordEnd(text, token.start);
    if (text[end] !== "\n") return;
    const word: Token = { ...token, type: "word", text: text.slice(token.start, end), end, declaration: undefined };
    const rest: Token = { ...word, text: "int" };
    if (this.attributeLength([word], 0) > 0 || this.readUse([word, rest], 0, scope, undefined, statement)) return;
    this.endLoneUse([word, rest], 0, 0, statement);
  }

  /**
   * Puts a `;` behind a macro that stands for whole declarations but was not expanded, so that it does not become a
   * part of the next one. Gives the number of its tokens; 0 if the word at `at` is no such macro.
   */
  private endLoneUse(tokens: readonly Token[], at: number, attribute: number, statement: Statement): number {
    const macro = tokens[at]?.text ?? "";
    const call = isGroup(tokens[at + 1], "(") ? tokens[at + 1] : undefined;
    const { end = 0 } = call ?? tokens[at] ?? {};
    const next = tokens[at + (call ? 2 : 1)];
    if (next?.type !== "word" || matchEnd(ENDS_LINE, this.scanned.text, end) < 0) return 0;
    const isLone =
      attribute > 0
        ? call !== undefined && !ATTRIBUTES.has(macro) && !this.traits.of(macro).hasSpecifier && holdsParameters(call)
        : this.failed.has(macro) || (call !== undefined && this.table.candidates(macro).some(isWholeStatement));
    if (!isLone || (attribute === 0 && statement.expansions.length > 0)) return 0;
    this.expansions.push({ start: end, end, text: ";", macro, isList: true, conditions: [] });
    return call ? 2 : 1;
  }

  /** Adds the expansion of the word at `at` to the statement, if it is a macro that should be expanded. */
  private readUse(
    tokens: readonly Token[],
    at: number,
    scope: Scope,
    before: Token | undefined,
    statement: Statement,
  ): Use | undefined {
    const word = tokens[at];
    if (!word || this.room < 0 || this.failed.has(word.text) || this.table.definitionsOf(word.text).length === 0)
      return undefined;
    const definition = this.expander.definitionFor(word.text);
    const call = definition && this.expander.takesArguments(definition) ? tokens[at + 1] : undefined;
    const hasArguments = isGroup(call, "(");
    if (!definition || (definition.params && !hasArguments) || (scope === "parameters" && !hasArguments))
      return undefined;
    const extent = { start: word.start, end: call && hasArguments ? call.end : word.end };
    if (extent.end - extent.start > MAX_USE_LENGTH) return undefined;

    const { text } = this.scanned;
    if (word.start < this.triedUntil) return undefined;
    this.triedUntil = extent.end;
    const expansion = this.expander.expandUse(text.slice(extent.start, extent.end), definition);
    if (!expansion) {
      if (!definition.params) this.failed.add(word.text);
      return undefined;
    }
    if (!keepsDirectives(this.scanned, extent, expansion)) return undefined;
    const next = this.skipAttributes(tokens, at + (hasArguments ? 2 : 1));
    this.table.offset = word.start;
    const use: Use = {
      name: word.text,
      scope,
      arguments: call && hasArguments ? readMacroTokens(text.slice(call.start + 1, call.end - 1), true) : undefined,
      expansion,
      candidates: this.table.candidates(word.text),
      before,
      after: tokens[next],
      afterNext: tokens[next + 1],
      endsLine: matchEnd(ENDS_LINE, text, extent.end) >= 0,
    };
    const verdict = judge(use);
    if (verdict === "stays") return undefined;
    statement.expansions.push(this.write(use, extent, definition));
    statement.declares ||= verdict === "declares";
    return use;
  }

  private skipAttributes(tokens: readonly Token[], from: number): number {
    let at = from;
    for (let count = 0; count < MAX_ATTRIBUTES; count++) {
      const length = this.attributeLength(tokens, at);
      if (length === 0) break;
      at += length;
    }
    return at;
  }

  private write(use: Use, extent: Extent, definition: MacroDefinition): Expansion {
    const { name, expansion, after, scope, candidates } = use;
    const isSeveral = isList(expansion);
    // The use may bring the `;` or `,` that its expansion ends in.
    const isDoubled = !after?.declaration && expansion.at(-1)?.text === after?.text && /^[;,]$/.test(after?.text ?? "");
    const layout = layoutAt(this.scanned, extent, scope === "enum", isSeveral ? this.room / expansion.length : 0);
    // A list may end in a macro that stays. A blank line keeps that one out of the next declaration.
    const gap =
      isSeveral && scope !== "enum" && after?.type === "word" && isName(expansion.at(-1)?.text ?? "") ? "\n" : "";
    const text = writeExpansion(isDoubled ? expansion.slice(0, -1) : expansion, layout) + gap;
    this.room -= text.length;
    const conditions = candidates.some(({ body }) => body === "") ? definition.conditions : [];
    const opensType =
      after?.text === "{" &&
      after.inner.length === 0 &&
      outermost(expansion)
        .slice(-3)
        .some((one) => TAG_KEYWORDS.has(one.text));
    // `f PARAMS((int a))` becomes `f(int a)`.
    const followsName =
      expansion[0]?.text === "(" && use.arguments?.[0]?.text === "(" && use.before?.end === extent.start - 1;
    const start = followsName ? extent.start - 1 : extent.start;
    return { start, end: extent.end, text, opensType, macro: name, isList: isSeveral, conditions };
  }
}

/** Whether the preprocessor lines within a use are all in its expansion, once and in order. */
function keepsDirectives(
  { text, directives }: Scan,
  { start, end }: Extent,
  expansion: readonly MacroToken[],
): boolean {
  const written = directives.slice(firstFrom(directives, start), firstFrom(directives, end));
  const kept = expansion.flatMap(({ comments }) => comments).filter((comment) => comment.text.startsWith("#"));
  return (
    kept.length === written.length &&
    written.every((line, index) => text.slice(line.start, line.end) === kept[index]?.text)
  );
}

/** Whether a macro ends in a `;`, or in the braces of a function. */
const isWholeStatement = ({ body }: MacroDefinition): boolean =>
  body.endsWith(";") || (body.endsWith("}") && /\)[\s\\]*\{/.test(body));

/** As in `REMOVED(int, name, (void))`, which stands for nothing. */
const holdsParameters = (call: Token): boolean =>
  splitAtCommas(call.inner).some(([first], index) => index > 0 && isGroup(first, "("));

/** What the round brackets at `at` hold: a name, as in `(*name)(…)`, or parameters. */
function bracketScope(tokens: readonly Token[], at: number, outer: Scope): Scope {
  const holdsName = isGroup(tokens[at + 1], "(") || tokens[at]?.inner[0]?.text === "*";
  if (!holdsName || outer === "parameters") return "parameters";
  return outer === "struct" || outer === "field-declarator" ? "field-declarator" : "declarator";
}
