import { lineAt } from "./place.js";
import { addFault, emptyOutline, MAX_NESTING, type Reader } from "./reader.js";
import type { FunctionValue } from "./types.js";

/** Reads from the parameter list to the `end` of the function whose keyword is at `start`. */
export function readFunction(reader: Reader, start: number, isMethod: boolean): FunctionValue {
  const { tokens } = reader;
  const value: FunctionValue = {
    kind: "function",
    start,
    end: start,
    parameters: [],
    isVararg: false,
    isMethod,
    locals: [],
    body: [],
  };
  const hasParameters = readParameters(reader, value);
  if (!hasParameters) addFault(reader, start, "this function's parameters are not a list of names in brackets");

  const end = tokens.scanned.ends.get(start);
  if (end === undefined) {
    addFault(reader, start, 'this function, or a block in it, has no "end"');
    const indent = tokens.indentAt(start);
    tokens.skipToLine(start, indent);
    if (tokens.is("end") && tokens.indentAt(tokens.start) === indent) tokens.next();
  } else {
    const isOutlined = reader.wantsBody(tokens.previousEnd, end);
    if (hasParameters && reader.nesting < MAX_NESTING && (isOutlined || reader.readsEveryBody)) {
      readBody(reader, value, end - "end".length, isOutlined);
    }
    tokens.moveTo(end);
  }
  value.end = tokens.previousEnd;
  return value;
}

function readParameters({ tokens }: Reader, value: FunctionValue): boolean {
  if (!tokens.take("(")) return false;
  if (tokens.take(")")) return true;
  do {
    value.isVararg = tokens.is("...");
    if (!value.isVararg && !tokens.is("<name>")) return false;
    const { start, end } = tokens;
    value.parameters.push({
      kind: "parameter",
      start,
      end,
      line: lineAt(tokens.scanned, start),
      name: tokens.written(),
    });
    tokens.next();
  } while (!value.isVararg && tokens.take(","));
  return tokens.take(")");
}

/** A body that is not outlined gives only its tree of statements. */
function readBody(reader: Reader, value: FunctionValue, bodyEnd: number, isOutlined: boolean): void {
  const { tokens, scopes, depth, isInFunction, found } = reader;
  const { limit } = tokens;
  const mark = scopes.enter();
  if (value.isMethod) value.locals.push(scopes.declare("self"));
  for (const { name } of value.parameters) if (name !== "...") value.locals.push(scopes.declare(name));
  if (!isOutlined) reader.found = emptyOutline();
  tokens.limit = bodyEnd;
  tokens.moveTo(tokens.previousEnd);
  reader.depth++;
  reader.nesting++;
  reader.isInFunction = true;

  value.body = reader.readStatements(reader);

  reader.found = found;
  reader.isInFunction = isInFunction;
  reader.nesting--;
  reader.depth = depth;
  tokens.limit = limit;
  scopes.leave(mark);
}
