import { tokensOf } from "../code-tokens.js";
import { type Budget, ExpansionFailure } from "./budget.js";
import { closingIndex, copyToken, type MacroToken, type Origin } from "./tokens.js";

/** What one use of a macro puts into its replacement. */
export interface Call {
  arguments: ReadonlyMap<string, MacroToken[]>;
  /** The parameter that takes any number of arguments. */
  variadic: string | undefined;
  origin: Origin;
  budget: Budget;
  /** Expands every macro in an argument. */
  expandAll(tokens: MacroToken[]): MacroToken[];
}

/** Gives each parameter its argument. Undefined if their numbers do not fit. */
export function bindArguments(
  params: readonly string[],
  given: readonly MacroToken[][],
): Pick<Call, "arguments" | "variadic"> | undefined {
  const last = params.at(-1);
  const variadic = last?.endsWith("...") ? last.slice(0, -3).trim() || "__VA_ARGS__" : undefined;
  const fixed = variadic === undefined ? params : params.slice(0, -1);
  const count = fixed.length === 0 && given.length === 1 && given[0]?.length === 0 ? 0 : given.length;
  if (count < fixed.length || (count > fixed.length && variadic === undefined)) return undefined;

  const bound = new Map(fixed.map((name, index) => [name, given[index] ?? []]));
  if (variadic !== undefined) bound.set(variadic, joinWithCommas(given.slice(fixed.length)));
  return { arguments: bound, variadic };
}

function joinWithCommas(runs: readonly MacroToken[][]): MacroToken[] {
  const comma: MacroToken = {
    text: ",",
    space: "",
    comments: [],
    origin: undefined,
    isFromUse: true,
    isPassedOn: true,
  };
  return runs.flatMap((run, index) => (index > 0 ? [comma, ...run] : run));
}

/** A macro's replacement with its arguments put in, pasted by `##` and quoted by `#`. */
export function substitute(written: readonly MacroToken[], call: Call): MacroToken[] {
  const body = withOptionalParts(written, call);
  const result: MacroToken[] = [];
  /** The operand before a `##` was an empty argument. */
  let wasEmpty = false;
  for (let at = 0, token = body[0]; token; token = body[++at]) {
    if (token.text === "##") continue;
    const isPasted = body[at - 1]?.text === "##";
    const quoted = token.text === "#" ? call.arguments.get(body[at + 1]?.text ?? "") : undefined;
    if (quoted) at++;
    const tokens = quoted
      ? [quote(token, quoted, call)]
      : replace(token, isPasted || body[at + 1]?.text === "##", call);
    call.budget.spend(tokens.length + 1);

    const left: MacroToken | undefined = isPasted && !wasEmpty ? result.at(-1) : undefined;
    const [right] = tokens;
    if (left?.text === "," && token.text === call.variadic) {
      // `, ## __VA_ARGS__` loses its comma if there are no arguments.
      if (!right) result.pop();
    } else if (left && right) {
      result[result.length - 1] = paste(left, right, call);
      tokens.shift();
    } else if (right && isPasted) tokens[0] = { ...right, space: " " };
    for (const one of tokens) result.push(one);
    wasEmpty = !right && !left;
  }
  return result;
}

/** Keeps what each `__VA_OPT__(…)` holds only if there are variable arguments. */
function withOptionalParts(body: readonly MacroToken[], call: Call): readonly MacroToken[] {
  if (call.variadic === undefined) return body;
  const hasArguments = call.arguments.get(call.variadic)?.length !== 0;
  let start = -1;
  let end = -1;
  return body.filter(({ text }, at) => {
    if (text === "__VA_OPT__" && at > end) [start, end] = [at, closingIndex(body, at + 1)];
    return at > end || (hasArguments && at > start + 1 && at < end);
  });
}

/** The tokens that stand for one of the replacement: its argument, if it is a parameter. */
function replace(token: MacroToken, isOperand: boolean, call: Call): MacroToken[] {
  const argument = call.arguments.get(token.text);
  if (!argument) return [copyToken(token, call.origin)];
  const tokens = (isOperand ? asOperand(argument, call) : argument).map((one) =>
    copyToken(one, one.origin, !isOperand),
  );
  const [first] = tokens;
  if (first) {
    first.space = token.space;
    // A comment before an argument is about that argument, and has no place in the result.
    first.comments = token.comments;
  }
  return tokens;
}

/** Arguments are expanded only when they are pasted or quoted, so that the others keep the names that were written. */
function asOperand(argument: MacroToken[], call: Call): MacroToken[] {
  return argument.some(({ isPassedOn }) => isPassedOn) ? call.expandAll(argument) : argument;
}

function paste(left: MacroToken, right: MacroToken, { origin, budget }: Call): MacroToken {
  const text = left.text + right.text;
  budget.spend(text.length);
  if (tokensOf(text).length > 1) throw new ExpansionFailure("it pastes tokens that do not join");
  return { ...left, text, origin, isFromUse: left.isFromUse || right.isFromUse, isPassedOn: false };
}

function quote(mark: MacroToken, argument: MacroToken[], call: Call): MacroToken {
  const words = asOperand(argument, call).map(({ space, text }) => (space === "" ? text : ` ${text}`));
  const text = JSON.stringify(words.join("").trim());
  call.budget.spend(text.length);
  return { ...mark, text };
}
