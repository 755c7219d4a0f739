import type { Entry, Example, IdentifiedEntry, Param, Return, Signature, Tag } from "../model/entry.js";
import { BLOCK_TYPES, type Page } from "../model/page.js";
import type { OutputFile } from "../model/site.js";
import { leavesFolder } from "../paths.js";

// Plugins may be plain JavaScript, so what they return is checked before later steps trip over it.

/** Tells what is wrong with a value, as the path to the fault and what should be there. */
type Check = (value: unknown, onUnknown?: OnUnknownField) => string | undefined;

export type OnUnknownField = (field: string, known: string[]) => void;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const string: Check = (value) => (typeof value === "string" ? undefined : " must be a string");
const line: Check = (value) => (Number.isInteger(value) && Number(value) > 0 ? undefined : " must be a number from 1");
/** A field that later steps cannot trip over. */
const ANY = null;

function listOf(check: Check, allowsStrings = false): Check {
  return (value, onUnknown) => {
    if (!Array.isArray(value)) return " must be an array";
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      const fault = allowsStrings && typeof item === "string" ? undefined : check(item, onUnknown);
      if (fault) return `[${index}]${fault}`;
    }
    return undefined;
  };
}

/** An object with all of `required`. With `prefix`, each field that it has beyond `fields` is told, after that. */
function object(fields: Record<string, Check | null>, required: string[], prefix?: string): Check {
  const checks = new Map(Object.entries(fields));
  return (value, onUnknown) => {
    if (!isObject(value)) return " must be an object";
    for (const key in value) {
      const field = value[key];
      if (field === undefined) continue;
      const check = checks.get(key);
      if (check === undefined && prefix !== undefined) onUnknown?.(prefix + key, [...checks.keys()]);
      const fault = check ? check(field, onUnknown) : undefined;
      if (fault) return `.${key}${fault}`;
    }
    for (let index = 0; index < required.length; index++) {
      const key = required[index] as string;
      if (value[key] === undefined) return `.${key}${checks.get(key)?.(undefined)}`;
    }
    return undefined;
  };
}

const prose: Check = listOf(piece, true);

const PIECE_TYPES = "text, code, emphasis, link, image, anchor, ref, math";

const field = (key: string, fault: string | undefined): string | undefined => fault && `.${key}${fault}`;

function piece(value: unknown): string | undefined {
  const given = value as Record<string, unknown> | null | undefined;
  switch (given?.type) {
    case "text":
    case "code":
      return typeof given.text === "string" ? undefined : field("text", string(given.text));
    case "ref":
      if (given.name !== undefined && typeof given.name !== "string") return field("name", string(given.name));
      return given.content === undefined ? undefined : field("content", prose(given.content));
    case "emphasis":
      return field("content", prose(given.content));
    case "link":
      return field("url", string(given.url)) ?? field("content", prose(given.content));
    case "image":
      return field("url", string(given.url)) ?? field("alt", string(given.alt));
    case "anchor":
      return field("id", string(given.id));
    case "math":
      return field("tex", string(given.tex));
    default:
      return ` must be a string or a piece of type ${PIECE_TYPES}`;
  }
}

const isBlock = (value: unknown): boolean => BLOCK_TYPES.has((value as { type: string } | undefined)?.type ?? "");
const block: Check = (value) =>
  isBlock(value) ? undefined : ` must be a block of type ${[...BLOCK_TYPES].join(", ")}`;
const content = listOf((part) => (isBlock(part) ? undefined : piece(part)), true);
const strings = listOf(string, true);

type Fields<Shape> = Record<keyof Shape, Check | null>;

const PARAM: Fields<Param> = {
  name: string,
  type: ANY,
  direction: ANY,
  optional: ANY,
  default: string,
  body: content,
  location: ANY,
};
const RETURN: Fields<Return> = { type: ANY, name: string, group: ANY, value: prose, body: content };
const EXAMPLE: Fields<Example> = { code: string, language: ANY };
const TAG: Fields<Tag> = { name: string, label: ANY, body: content };
const SIGNATURE: Fields<Signature> = { params: listOf(() => undefined), returns: strings };

const listIn = (name: string, fields: Record<string, Check | null>, required: string[]): Check =>
  listOf(object(fields, required, `${name}.`));

const ENTRY: Fields<IdentifiedEntry> = {
  id: ANY,
  parentId: ANY,
  kind: string,
  location: object({ file: string, line }, ["file", "line"]),
  name: string,
  aliases: strings,
  title: ANY,
  parent: string,
  module: string,
  global: ANY,
  groups: strings,
  subheading: ANY,
  subpages: strings,
  category: string,
  formerUrls: strings,
  hidden: ANY,
  undocumented: ANY,
  deprecated: ANY,
  declaration: string,
  language: ANY,
  condition: ANY,
  signatures: listIn("signatures", SIGNATURE, ["params", "returns"]),
  type: ANY,
  value: ANY,
  overloads: strings,
  generics: strings,
  extends: strings,
  reexports: strings,
  form: ANY,
  optional: ANY,
  typeNotation: ANY,
  declaredParams: ANY,
  comment: ANY,
  describedAt: object({ file: string, line }, ["file", "line"]),
  summary: prose,
  body: content,
  groupText: content,
  params: listIn("params", PARAM, ["name"]),
  returns: listIn("returns", RETURN, []),
  examples: listIn("examples", EXAMPLE, ["code"]),
  tags: listIn("tags", TAG, ["name"]),
  data: ANY,
};

const entry = object(ENTRY, ["kind", "location"], "");

function checked<Value>(what: string, check: Check, value: Value, onUnknown?: OnUnknownField): Value {
  const fault = check(value, onUnknown);
  if (fault) throw new Error(`it returned malformed ${what}: ${what}${fault}`);
  return value;
}

// Each returns its value, or throws an error that names the first malformed field.

/** Those for which `isSound` holds have been checked before. */
export function checkEntries(
  entries: Entry[],
  onUnknown: OnUnknownField,
  isSound?: (given: unknown) => boolean,
): Entry[] {
  const check: Check = isSound ? (given) => (isSound(given) ? undefined : entry(given, onUnknown)) : entry;
  return checked("entries", listOf(check), entries, onUnknown);
}

export const checkList = (entries: Entry[]): Entry[] =>
  checked(
    "entries",
    listOf(() => undefined),
    entries,
  );

const PAGES = listOf(
  object({ path: string, title: string, summary: prose, blocks: listOf(block) }, ["path", "title", "blocks"]),
);

export const checkPages = (pages: Page[]): Page[] => checked("pages", PAGES, pages);

const fileContent: Check = (value) =>
  typeof value === "string" || value instanceof Uint8Array ? undefined : " must be a string or bytes";

const FILES = listOf(object({ path: string, content: fileContent }, ["path", "content"]));

export function checkFiles(files: OutputFile[]): OutputFile[] {
  const outside = checked("files", FILES, files).find((file) => leavesFolder(file.path));
  if (outside) throw new Error(`its file "${outside.path}" would leave the output folder`);
  return files;
}
