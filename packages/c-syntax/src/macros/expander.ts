import { isName } from "../code-tokens.js";
import { ATTRIBUTES, isKeyword, looksLikeMacro, TYPE_WORDS } from "../words.js";
import { type Budget, ExpansionFailure } from "./budget.js";
import type { MacroDefinition } from "./definitions.js";
import { Position } from "./position.js";
import { bindArguments, substitute } from "./substitute.js";
import type { MacroTable } from "./table.js";
import {
  copyToken,
  type MacroToken,
  NO_COMMENTS,
  type Origin,
  outermost,
  readMacroTokens,
  splitArguments,
} from "./tokens.js";
import { attributeTraits, isDecoration, type MacroTraits } from "./traits.js";

/** Macros may stand for other macros to this depth. */
const MAX_NESTING = 200;
/** Finding a macro and binding its arguments costs as much as this many tokens. */
const STEPS_FOR_A_MACRO = 20;

/**
 * Expands the macros that declare or name something. Unlike a compiler, it keeps those that stand for a type or a
 * value, since a reader knows them by their names, and it drops attributes and the statements of functions.
 */
export class Expander {
  private readonly bodies = new Map<MacroDefinition, MacroToken[]>();
  private nesting = 0;

  constructor(
    private readonly table: MacroTable,
    private readonly traits: MacroTraits,
    private readonly budget: Budget,
  ) {}

  /** What a use gives: the macro's name, with its arguments if it takes any. Undefined if it cannot be expanded. */
  expandUse(code: string, definition: MacroDefinition): MacroToken[] | undefined {
    this.budget.startUse(code.length);
    this.nesting = 0;
    try {
      const [name, ...rest] = readMacroTokens(code, true);
      const ahead = rest.reverse();
      const replacement = name && this.replace(name, definition, ahead);
      return replacement && this.expand(replacement.concat(ahead.reverse()), false);
    } catch (error) {
      if (error instanceof ExpansionFailure) return undefined;
      throw error;
    }
  }

  /** The definition that says most: one that deprecates, or else one that is not empty. */
  definitionFor(name: string): MacroDefinition | undefined {
    const candidates = this.table.candidates(name);
    // Its author keeps the fields of such a list out of sight.
    if (!candidates[0]?.params && /PRIVATE|INTERNAL/.test(name)) return undefined;
    const filled = candidates.filter(({ body }) => body !== "");
    const [first = candidates[0]] = filled;
    // Each platform's header may have its own list of fields, and nothing tells which one is included.
    if (!first?.params && candidates.some(({ file, body }) => file !== first?.file && body !== first?.body)) {
      return undefined;
    }
    const deprecates = filled.length > 1 && this.traits.of(name).deprecates;
    return (deprecates && filled.find((one) => this.traits.ofDefinition(one).deprecates)) || first;
  }

  /** Whether brackets after the name hold a macro's arguments, since it takes some or is another name for such a one. */
  takesArguments({ params, body }: MacroDefinition): boolean {
    return params !== undefined || (/^\w+$/.test(body) && this.table.candidates(body)[0]?.params !== undefined);
  }

  private expand(tokens: MacroToken[], expandsAll: boolean): MacroToken[] {
    if (++this.nesting > MAX_NESTING) throw new ExpansionFailure("it nests too deeply");
    /** The tokens that are still to be read, the next one last. */
    const ahead = tokens.toReversed();
    const result: MacroToken[] = [];
    const position = new Position();
    for (let token = ahead.pop(); token; token = ahead.pop()) {
      this.budget.spend(1);
      let replacement: MacroToken[] | undefined;
      if (isName(token.text) && !comesFrom(token.origin, token.text)) {
        if (expandsAll) replacement = this.replaceAny(token, ahead);
        else if (!position.isInValue || this.isSeparator(token))
          replacement = this.replaceDeclaring(token, ahead, result.at(-1));
      }
      if (replacement) {
        putBack(replacement, token, ahead);
        continue;
      }
      if (token.text === "{" && !expandsAll && !position.isInValue && followsParameters(result)) dropStatements(ahead);
      result.push(token);
      position.pass(token.text);
    }
    this.nesting--;
    return result;
  }

  /** A list may take the `,` between its items as a macro, which then ends a value. */
  private isSeparator({ text }: MacroToken): boolean {
    return /^[,;]$/.test(this.table.definitionsOf(text)[0]?.body ?? "");
  }

  private replaceAny(token: MacroToken, ahead: MacroToken[]): MacroToken[] | undefined {
    const [first] = this.table.candidates(token.text);
    const definition = first?.params ? first : this.table.usual(token.text);
    return definition && this.replace(token, definition, ahead);
  }

  private replaceDeclaring(token: MacroToken, ahead: MacroToken[], before?: MacroToken): MacroToken[] | undefined {
    const { text } = token;
    if (ATTRIBUTES.has(text)) {
      const words = peekArguments(ahead)?.map((one) => one.text);
      return words && !attributeTraits(words).deprecates ? dropArguments(ahead, words.length) : undefined;
    }
    if (this.table.definitionsOf(text).length === 0) {
      // The build may be the one to define the export macro.
      return !token.isFromUse && /_(?:API|EXPORT)$/.test(text) && isName(ahead.at(-1)?.text ?? "") ? [] : undefined;
    }
    const definition = this.definitionFor(text);
    const given = definition && this.takesArguments(definition) ? peekArguments(ahead) : undefined;
    if (definition?.params && !given) return undefined;
    if (given) this.budget.spend(given.length);
    if (given && before && !looksLikeMacro(text) && endsType(before.text) && areParameters(given)) return undefined;

    const traits = this.traits.of(text);
    if (isDecoration(traits)) {
      if (traits.deprecates || traits.isStatic) return undefined;
      return given ? dropArguments(ahead, given.length) : [];
    }
    const replacement = definition && this.replace(token, definition, ahead);
    if (!replacement || given) return replacement;
    return isList(this.expand(replacement, false)) ? replacement : undefined;
  }

  /** The replacement of one macro. It takes the arguments from the tokens ahead. */
  private replace(name: MacroToken, definition: MacroDefinition, ahead: MacroToken[]): MacroToken[] | undefined {
    this.budget.spend(STEPS_FOR_A_MACRO);
    const { params } = definition;
    const given = params ? peekArguments(ahead) : [];
    if (!given) return undefined;
    const expandAll = (tokens: MacroToken[]): MacroToken[] => this.expand(tokens, true);
    // One argument may be a macro that stands for several.
    const bound =
      bindArguments(params ?? [], splitArguments(given)) ??
      bindArguments(params ?? [], splitArguments(given.some((one) => one.isPassedOn) ? expandAll(given) : given));
    const origin = { macro: name.text, outer: name.origin, depth: (name.origin?.depth ?? 0) + 1 };
    if (!bound) throw new ExpansionFailure("its arguments do not fit");
    if (origin.depth > MAX_NESTING) throw new ExpansionFailure("it nests too deeply");
    if (params) dropArguments(ahead, given.length);
    this.budget.spend(given.length);
    return substitute(this.bodyOf(definition), { ...bound, origin, budget: this.budget, expandAll });
  }

  private bodyOf(definition: MacroDefinition): MacroToken[] {
    let body = this.bodies.get(definition);
    if (!body) {
      this.budget.spend(definition.body.length / 4);
      body = readMacroTokens(withoutPrivateFields(definition.body), false);
      // A comment in a short replacement is about the macro, and not about what it declares.
      if (!definition.body.includes("\n")) for (const token of body) token.comments = NO_COMMENTS;
      this.bodies.set(definition, body);
    }
    return body;
  }
}

const ACCESS_LABEL = /\/\*[\s<]*(public|private|read-only)[\s>:]*\*\//i;

/** A list of fields may label some of them as private. The labels themselves describe no field. */
function withoutPrivateFields(body: string): string {
  if (!body.includes(";") || /^\s*(?:typedef|struct|union)\b[^;]*\{/.test(body)) return body;
  const parts = body.split(ACCESS_LABEL);
  return parts.filter((_, index) => index % 2 === 0 && parts[index - 1]?.toLowerCase() !== "private").join("");
}

/** Whether the tokens are whole declarations or enum values, and not a part of one. */
export function isList(tokens: readonly MacroToken[]): boolean {
  return outermost(tokens).some(({ text }) => text === ";" || text === "," || text === "{" || text === "}");
}

export const endsType = (text: string): boolean =>
  text === "*" || TYPE_WORDS.has(text) || (isName(text) && !isKeyword(text));

/** Whether each argument is a type and a name, so that the call is the prototype of a function with a macro's name. */
export function areParameters(tokens: readonly MacroToken[]): boolean {
  return splitArguments(tokens).every(([first, second]) => {
    if (!first || first.text === "..." || TYPE_WORDS.has(first.text)) return true;
    return isName(first.text) && second !== undefined && (second.text === "*" || isName(second.text));
  });
}

function comesFrom(origin: Origin | undefined, macro: string): boolean {
  for (let link = origin; link; link = link.outer) if (link.macro === macro) return true;
  return false;
}

/** Puts a replacement before the tokens ahead. It takes over the space and the comments of the macro's name. */
function putBack(replacement: MacroToken[], name: MacroToken, ahead: MacroToken[]): void {
  for (const token of replacement.toReversed()) ahead.push(token);
  const first = ahead.pop();
  if (!first && name.comments.length > 0) ahead.push({ ...name, text: "" });
  if (!first) return;
  const moved = copyToken(first);
  if (replacement.length > 0) moved.space = name.space;
  if (name.comments.length > 0) moved.comments = name.comments.concat(first.comments);
  ahead.push(moved);
}

/** The tokens between the brackets that come next. Undefined if none do. */
function peekArguments(ahead: readonly MacroToken[]): MacroToken[] | undefined {
  if (ahead.at(-1)?.text !== "(") return undefined;
  const close = closingAhead(ahead, ahead.length - 2, "(", ")");
  if (close < 0) throw new ExpansionFailure("its brackets do not close");
  return ahead.slice(close + 1, -1).reverse();
}

function dropArguments(ahead: MacroToken[], count: number): MacroToken[] {
  ahead.length -= count + 2;
  return [];
}

/** Leaves only the `}` of the function's body that has just opened. */
function dropStatements(ahead: MacroToken[]): void {
  const close = closingAhead(ahead, ahead.length - 1, "{", "}");
  ahead.length = close + 1;
  const brace = ahead[close];
  if (brace) ahead[close] = { ...brace, comments: NO_COMMENTS };
}

function closingAhead(ahead: readonly MacroToken[], from: number, opener: string, closer: string): number {
  let depth = 1;
  for (let at = from; at >= 0; at--) {
    if (ahead[at]?.text === opener) depth++;
    else if (ahead[at]?.text === closer && --depth === 0) return at;
  }
  return -1;
}

/** Whether braces after these tokens are a function's, and not those of `struct ALIGNED(8) {`. */
function followsParameters(tokens: readonly MacroToken[]): boolean {
  if (tokens.at(-1)?.text !== ")") return false;
  let at = tokens.length - 1;
  for (let depth = 0; at >= 0; at--) {
    if (tokens[at]?.text === ")") depth++;
    else if (tokens[at]?.text === "(" && --depth === 0) break;
  }
  return !/^(?:struct|union|enum)$/.test(tokens[at - 2]?.text ?? "");
}
