// Names a class that no comment declares.

import { lastWord } from "@docgenrc/core/plugin";
import { isLuaWord, isTable, type Table } from "@docgenrc/lua-syntax";

/** What is known about a table whose objects a module hands out. */
export interface NameHints {
  table: Table;
  /** The metatable whose `__index` it is, or its own. */
  metatable: Table | undefined;
  /** The function that returns the objects. */
  maker: string;
  module: string;
}

const ROLE = "mt|meta|metat|metatable|methods?|proto|prototype|index|class|cls|impl";
const AFFIXES = new RegExp(`^_+|^(?:${ROLE})_|_(?:${ROLE})$`, "gi");
const CAMEL_SUFFIX = /(?<=[a-z])(?:MT|Mt|Meta|Meta[Tt]able|Methods|Proto|Prototype)$/;
const SAYS_NOTHING = new RegExp(
  `^(?:[a-z]?|M|${ROLE}|self|static|this|obj|object|inst|instance|tbl|tab|table|ret|res|result|out|new|api|public|funcs|functions|base_\\d+)$`,
);
const MAKER = /^(?:new|create|make|get|read|open|build|init|connect)(?:_|(?=[A-Z])|$)/;

export function variableOf(table: Table | undefined): string | undefined {
  const code = table?.definition?.code;
  if (code?.kind === "definition") return code.name.parts.findLast((part) => !part.startsWith("__"));
  return code?.kind === "field" ? code.name : undefined;
}

const stemOf = (word = ""): string => word.replace(AFFIXES, "").replace(CAMEL_SUFFIX, "");
const saysSomething = (word: string): boolean => isLuaWord(word) && !SAYS_NOTHING.test(word);
export const inCamelCase = (words: string): string =>
  words.replace(/(?:^|[\W_]+)(\w)/g, (_, letter: string) => letter.toUpperCase());

function givenName({ slots }: Table): string {
  const holder = slots.get("__class")?.value;
  const name = (isTable(holder) ? holder.slots : slots).get("__name")?.value;
  return typeof name === "string" ? name : "";
}

/** The first that gives a telling word names the class. */
const SOURCES: readonly { name: string; word(hints: NameHints): string }[] = [
  { name: "its variable, less a word such as _methods", word: ({ table }) => stemOf(variableOf(table)) },
  { name: "its metatable's variable", word: ({ metatable }) => stemOf(variableOf(metatable)) },
  { name: "the `__name` of its class, as MoonScript writes it", word: ({ table }) => givenName(table) },
  { name: "the function that makes it", word: ({ maker }) => lastWord(maker).replace(MAKER, "") },
  { name: "its module", word: ({ module }) => inCamelCase(lastWord(module)) },
];

/** A variable is kept as the author wrote it, and a name that is made up starts with a capital. */
export function nameClass(hints: NameHints): string {
  const word = SOURCES.map((source) => source.word(hints)).find(saysSomething) ?? "Object";
  return word === variableOf(hints.table) ? word : inCamelCase(word);
}
