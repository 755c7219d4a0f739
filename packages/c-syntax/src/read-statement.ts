import { oneLine } from "./blank.js";
import { createDeclaration, type Declaration, MAX_DEPTH, MAX_SHARED_LENGTH, type Parameter } from "./declaration.js";
import { type Declarator, findDeclarator, pickName } from "./declarator.js";
import type { Scan } from "./scan.js";
import { type Statement, splitStatements } from "./statements.js";
import { extentOf, splitAtCommas, type Token } from "./tokens.js";
import { looksLikeAttribute, STATEMENT_WORDS, TAG_KEYWORDS } from "./words.js";

export interface Reading {
  scanned: Scan;
  onCpp: (token: Token) => void;
  /** The number of bodies around the tokens. */
  depth: number;
}

/** The declarations of a file's or a struct's tokens. */
export function readDeclarations(tokens: Token[], reading: Reading): Declaration[] {
  const declarations: Declaration[] = [];
  for (const statement of splitStatements(tokens, reading.onCpp)) {
    for (const declaration of readStatement(statement, reading)) declarations.push(declaration);
  }
  return declarations;
}

function readStatement(statement: Statement, reading: Reading): Declaration[] {
  const { tokens, functionBody, typeBodyAt, end } = statement;
  const first = tokens[0] ?? functionBody;
  if (!first) return [];
  const whole = createDeclaration("unknown", { start: first.start, end }, first.conditions);
  if (functionBody) whole.body = { start: functionBody.start, end };
  if (STATEMENT_WORDS.has(first.text)) return [whole];
  if (tokens.some(({ text }) => text === "static")) whole.isStatic = true;

  const isShort = tokens.length === (first.text === "__extension__" ? 3 : 2);
  const announced = isShort ? TAG_KEYWORDS.get(tokens.at(-2)?.text ?? "") : undefined;
  if (announced && typeBodyAt === undefined) {
    const tag = tokens.at(-1)?.text;
    return [{ ...whole, kind: announced, keyword: announced, name: tag, tag, isForward: true }];
  }

  if (typeBodyAt !== undefined) readTypeBody(whole, tokens, typeBodyAt, reading);
  const runs = splitAtCommas(withoutTemplateArguments(tokens.slice(typeBodyAt === undefined ? 0 : typeBodyAt + 1)));
  const place = (index: number) => ({ isTyped: index > 0 || typeBodyAt !== undefined, isInner: reading.depth > 0 });
  const declarators = runs.map((run, index) => findDeclarator(beforeValue(run), place(index)));

  if (tokens.some(({ text }) => text === "typedef")) return [asTypedef(whole, declarators, reading)];
  if (whole.keyword && !namesAnObject(whole, declarators[0], reading)) {
    return [{ ...whole, kind: whole.keyword, name: whole.tag }];
  }
  return declarators[0]?.name ? asObjects(whole, runs, declarators, reading) : [whole];
}

/** After a struct's braces, a word is an attribute as often as a variable. At the top, the tag matters more. */
function namesAnObject(type: Declaration, declarator: Declarator | undefined, { depth }: Reading): boolean {
  const name = declarator?.name?.text;
  if (name === undefined || (depth === 0 && type.tag !== undefined)) return false;
  return !looksLikeAttribute(name) || !/align|pack|deprecated|attribute/i.test(name) || !name.startsWith("__");
}

/** The commas of `map<a, b> m` part no declarators. */
function withoutTemplateArguments(tokens: Token[]): Token[] {
  const head = beforeValue(tokens);
  const open = head.findIndex(({ text }) => text === "<");
  const close = open < 0 ? -1 : head.findLastIndex(({ text }) => text === ">");
  return close > open ? tokens.toSpliced(open, close - open) : tokens;
}

/** The tokens before an initialiser or a bit-field's width. */
function beforeValue(run: Token[]): Token[] {
  const cut = run.findIndex(
    ({ text }, index) => text === "=" || (text === ":" && run[index - 1]?.text !== ":" && run[index + 1]?.text !== ":"),
  );
  return cut < 0 ? run : run.slice(0, cut);
}

function readTypeBody(type: Declaration, tokens: Token[], bodyAt: number, reading: Reading): void {
  const body = tokens[bodyAt];
  if (!body) return;
  const head = tokens.slice(0, bodyAt);
  const keywordAt = head.findLastIndex(({ text }) => TAG_KEYWORDS.has(text) || text === "class");
  const keyword = head.findLast(({ text }) => TAG_KEYWORDS.has(text))?.text;
  type.keyword = TAG_KEYWORDS.get(keyword ?? "") ?? "struct";
  const tag = pickName(beforeValue(head.slice(keywordAt + 1)))?.text;
  if (tag !== undefined && !/^__\w*(?:packed|aligned)/.test(tag)) type.tag = tag;
  type.body = { start: body.start, end: body.end };

  if (type.keyword === "enum") type.members = splitAtCommas(body.inner).map(readEnumerator);
  else if (reading.depth < MAX_DEPTH)
    type.members = readDeclarations(body.inner, { ...reading, depth: reading.depth + 1 });
}

function readEnumerator(run: Token[]): Declaration {
  const first = run[0];
  const isName = first?.type === "word" && run[1]?.text !== "(";
  const declaration = createDeclaration(isName ? "enumerator" : "unknown", extentOf(run), first?.conditions ?? []);
  if (isName) declaration.name = first.text;
  return withValue(declaration, run);
}

function withValue(declaration: Declaration, run: Token[]): Declaration {
  const equals = run.findIndex(({ text }) => text === "=");
  if (equals >= 0 && equals < run.length - 1) declaration.value = extentOf(run.slice(equals + 1));
  return declaration;
}

function asTypedef(whole: Declaration, declarators: Declarator[], reading: Reading): Declaration {
  const [name = whole.tag, ...otherNames] = declarators.flatMap(({ name }) => name?.text ?? []);
  if (name === undefined) return { ...whole, kind: whole.keyword ?? "unknown" };
  const typedef: Declaration = { ...whole, kind: "typedef", name };
  if (otherNames.length > 0) typedef.otherNames = otherNames;
  return withSignature(typedef, declarators[0] ?? {}, reading);
}

/** Functions, variables and fields: one for each declarator. */
function asObjects(whole: Declaration, runs: Token[][], declarators: Declarator[], reading: Reading): Declaration[] {
  const objects: Declaration[] = [];
  const statementEnd = whole.end;
  const typeEnd = runs[0]?.find(({ text }) => text === "*")?.start ?? declarators[0]?.start ?? whole.start;
  for (const [index, run] of runs.entries()) {
    const declarator = declarators[index];
    if (!declarator?.name) continue;
    const isFunction = declarator.params && !declarator.isPointer && (reading.depth === 0 || isPlainCall(declarator));
    const kind = isFunction ? "function" : reading.depth > 0 ? "field" : "variable";
    const extent = extentOf(run);
    const object = index === 0 ? whole : createDeclaration(kind, extent, whole.conditions);
    object.kind = kind;
    object.name = declarator.name.text;
    object.isStatic = whole.isStatic;
    object.end = index === runs.length - 1 ? statementEnd : extent.end;
    if (index > 0) object.sharedType = { start: Math.max(whole.start, typeEnd - MAX_SHARED_LENGTH), end: typeEnd };
    objects.push(withSignature(withValue(object, run), declarator, reading));
  }
  return objects;
}

const isPlainCall = ({ name, start }: Declarator): boolean => name?.start === start;

function withSignature(declaration: Declaration, { params, start }: Declarator, { scanned }: Reading): Declaration {
  if (!params) return declaration;
  declaration.params = readParameters(params, scanned);
  const type = declaration.sharedType ?? { start: declaration.start, end: start ?? declaration.start };
  declaration.returnType = oneLine(scanned, type.start, type.end).replace(/\b(?:static|extern|inline|typedef) /g, "");
  return declaration;
}

function readParameters({ inner }: Token, scanned: Scan): Parameter[] {
  if (inner.length === 1 && inner[0]?.text === "void") return [];
  return splitAtCommas(inner).map((run) => {
    const { start, end } = extentOf(run);
    const name = run.at(-1)?.text === "..." ? "..." : findDeclarator(beforeValue(run), { isInner: true }).name?.text;
    return { name, text: oneLine(scanned, start, end), start, end };
  });
}
