import { oneLine } from "./blank.js";
import {
  createDeclaration,
  type Declaration,
  MAX_DEPTH,
  MAX_SHARED_LENGTH,
  type Parameter,
  withoutStorage,
} from "./declaration.js";
import { type Declarator, type DeclaratorContext, findDeclarator, pickName } from "./declarator.js";
import { readEnumerators } from "./enumerators.js";
import type { Scan } from "./scan.js";
import { type Statement, splitStatements } from "./statements.js";
import { extentOf, indexOfText, splitAtCommas, type Token, valueIn } from "./tokens.js";
import { findUntypedFunction } from "./untyped-function.js";
import { looksLikeAttribute, STATEMENT_WORDS, TAG_KEYWORDS } from "./words.js";

/** The file, or the body of a type, that is being read. */
export interface Level {
  scanned: Scan;
  onCpp: (token: Token) => void;
  /** The number of bodies around the tokens. */
  depth: number;
}

/** The declarations of a file's or a struct's tokens. */
export function readDeclarations(tokens: Token[], level: Level): Declaration[] {
  const declarations: Declaration[] = [];
  for (const statement of splitStatements(tokens, level.onCpp)) {
    const plain = statement.tokens[0]?.declaration;
    if (plain?.kind === "variable" && level.depth > 0) plain.kind = "field";
    if (plain) declarations.push(plain);
    else for (const declaration of readStatement(statement, level)) declarations.push(declaration);
  }
  return declarations;
}

function readStatement(statement: Statement, level: Level): Declaration[] {
  const { tokens, functionBody, typeBodyAt, end } = statement;
  const first = tokens[0] ?? functionBody;
  if (!first) return [];
  const whole = createDeclaration("unknown", first.start, end, first.conditions);
  if (functionBody) whole.body = { start: functionBody.start, end };
  if (STATEMENT_WORDS.has(first.text)) return [whole];
  if (indexOfText(tokens, "static") >= 0) whole.isStatic = true;

  const isShort = tokens.length === (first.text === "__extension__" ? 3 : 2);
  const announced = isShort ? TAG_KEYWORDS.get(tokens.at(-2)?.text ?? "") : undefined;
  if (announced && typeBodyAt === undefined) {
    whole.kind = whole.keyword = announced;
    whole.name = whole.tag = tokens.at(-1)?.text;
    whole.isForward = true;
    return [whole];
  }

  if (typeBodyAt !== undefined) readTypeBody(whole, tokens, typeBodyAt, level);
  const runs = splitAtCommas(withoutTemplateArguments(tokens.slice(typeBodyAt === undefined ? 0 : typeBodyAt + 1)));
  const contextAt = (index: number) => ({ isTyped: index > 0 || typeBodyAt !== undefined, isInner: level.depth > 0 });
  const declarators = runs.map((run, index) => findDeclarator(beforeValue(run), contextAt(index)));

  if (indexOfText(tokens, "typedef") >= 0) return [asTypedef(whole, declarators, level)];
  if (whole.keyword && !namesAnObject(whole, declarators[0], level)) {
    whole.kind = whole.keyword;
    whole.name = whole.tag;
    return [whole];
  }
  if (declarators[0] && !declarators[0].name && level.depth === 0) {
    declarators[0] = findUntypedFunction(statement, level.scanned.text);
  }
  return declarators[0]?.name ? asObjects(whole, runs, declarators, level) : [whole];
}

/** After a struct's braces, a word is an attribute as often as a variable. At the top, the tag matters more. */
function namesAnObject(type: Declaration, declarator: Declarator | undefined, { depth }: Level): boolean {
  const name = declarator?.name?.text;
  if (name === undefined || (depth === 0 && type.tag !== undefined)) return false;
  return !looksLikeAttribute(name) || !/align|pack|deprecated|attribute/i.test(name) || !name.startsWith("__");
}

/** The commas of `map<a, b> m` part no declarators. */
function withoutTemplateArguments(tokens: Token[]): Token[] {
  const open = indexOfText(tokens, "<");
  const close = open < 0 ? -1 : beforeValue(tokens).findLastIndex(({ text }) => text === ">");
  return close > open ? tokens.toSpliced(open, close - open) : tokens;
}

/** The tokens before an initialiser or a bit-field's width. */
function beforeValue(run: Token[]): Token[] {
  for (let index = 0; index < run.length; index++) {
    const text = run[index]?.text;
    const isWidth = text === ":" && run[index - 1]?.text !== ":" && run[index + 1]?.text !== ":";
    if (isWidth || text === "=") return run.slice(0, index);
  }
  return run;
}

function readTypeBody(type: Declaration, tokens: Token[], bodyAt: number, level: Level): void {
  const body = tokens[bodyAt];
  if (!body) return;
  const head = tokens.slice(0, bodyAt);
  // In C, `class` is a name like any other. As C++'s keyword it has a name after it.
  const keywordAt = head.findLastIndex(
    ({ text }, at) => TAG_KEYWORDS.has(text) || (text === "class" && head[at + 1]?.type === "word"),
  );
  const keyword = head.findLast(({ text }) => TAG_KEYWORDS.has(text))?.text;
  type.keyword = TAG_KEYWORDS.get(keyword ?? "") ?? "struct";
  const tag = pickName(beforeValue(head.slice(keywordAt + 1)))?.text;
  if (tag !== undefined && !/^__\w*(?:packed|aligned)/.test(tag)) type.tag = tag;
  type.body = { start: body.start, end: body.end };

  if (type.keyword === "enum") type.members = readEnumerators(body.inner, level.scanned);
  else if (level.depth < MAX_DEPTH)
    type.members = readDeclarations(body.inner, {
      scanned: level.scanned,
      onCpp: level.onCpp,
      depth: level.depth + 1,
    });
}

function asTypedef(whole: Declaration, declarators: Declarator[], level: Level): Declaration {
  const [name = whole.tag, ...otherNames] = declarators.flatMap(({ name }) => name?.text ?? []);
  whole.kind = name === undefined ? (whole.keyword ?? "unknown") : "typedef";
  whole.name = name;
  if (otherNames.length > 0) whole.otherNames = otherNames;
  return name !== undefined && declarators[0] ? withSignature(whole, declarators[0], level) : whole;
}

/** Functions, variables and fields: one for each declarator. */
function asObjects(whole: Declaration, runs: Token[][], declarators: Declarator[], level: Level): Declaration[] {
  const objects: Declaration[] = [];
  const statementEnd = whole.end;
  const typeEnd = runs[0]?.find(({ text }) => text === "*")?.start ?? declarators[0]?.start ?? whole.start;
  for (let index = 0, run = runs[0]; run; run = runs[++index]) {
    const declarator = declarators[index];
    if (!declarator?.name) continue;
    const isFunction = declarator.params && !declarator.isPointer && (level.depth === 0 || isPlainCall(declarator));
    const kind = isFunction ? "function" : level.depth > 0 ? "field" : "variable";
    const extent = extentOf(run);
    const object = index === 0 ? whole : createDeclaration(kind, extent.start, extent.end, whole.conditions);
    object.kind = kind;
    object.name = declarator.name.text;
    object.isStatic = whole.isStatic;
    object.end = index === runs.length - 1 ? statementEnd : extent.end;
    if (index > 0) object.sharedType = { start: Math.max(whole.start, typeEnd - MAX_SHARED_LENGTH), end: typeEnd };
    object.value = valueIn(run);
    objects.push(withSignature(object, declarator, level));
  }
  return objects;
}

const isPlainCall = ({ name, start }: Declarator): boolean => name?.start === start;

function withSignature(declaration: Declaration, { params, start }: Declarator, { scanned }: Level): Declaration {
  if (!params) return declaration;
  declaration.params = readParameters(params, scanned);
  const type = declaration.sharedType ?? { start: declaration.start, end: start ?? declaration.start };
  declaration.returnType = withoutStorage(oneLine(scanned, type.start, type.end));
  return declaration;
}

const IN_PARAMETERS: DeclaratorContext = { isTyped: false, isInner: true };

function readParameters({ inner }: Token, scanned: Scan): Parameter[] {
  if (inner.length === 1 && inner[0]?.text === "void") return [];
  return splitAtCommas(inner).map((run) => {
    const { start, end } = extentOf(run);
    const name = run.at(-1)?.text === "..." ? "..." : findDeclarator(beforeValue(run), IN_PARAMETERS).name?.text;
    return { name, text: oneLine(scanned, start, end), start, end };
  });
}
