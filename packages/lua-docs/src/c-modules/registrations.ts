// What a C file registers: the keys of each module that it opens, and the methods of its objects.

import { inCamelCase } from "../exports/class-names.js";
import type { CCode } from "./c-code.js";
import { type CKey, type CTable, Stack } from "./stack.js";

export interface Registered {
  /** What follows `luaopen_`. Undefined in a file that only adds to a module. */
  opener: string | undefined;
  keys: Map<string, CKey>;
  classes: { name: string; keys: Map<string, CKey> }[];
  /** The places that add keys which cannot be told. */
  gaps: number[];
}

const ROLE_WORDS =
  /\b(?:meta\w*|mt|methods?|meths?|funcs|functions|regs?|type|t?name|class|udata|userdata|handle|key|lib|lua|l|m)\b/gi;
const METHOD_LIST = /meth|meta|(?:^|_)mt?$/i;

function nameOfClass({ typeName, filledBy }: CTable, opener: string): string {
  const stems = [typeName?.split(/[.:]/).at(-1), filledBy].map((written = "") =>
    written
      .replace(/[\W_]+/g, " ")
      .replace(ROLE_WORDS, "")
      .trim(),
  );
  // Most names start with the module's, which says nothing about the class.
  const withoutPrefix = (stem: string): string =>
    stem.replace(/^(\w{2,}) +(?=[A-Za-z])/, (whole, word: string) =>
      opener.endsWith(word.toLowerCase()) ? "" : whole,
    );
  const stem = stems.map(withoutPrefix).find((one) => /^[A-Za-z]/.test(one)) ?? `${opener.split("_").at(-1)} object`;
  return inCamelCase(/[a-z]/.test(stem) ? stem : stem.toLowerCase());
}

const isClass = ({ typeName, keys }: CTable): boolean =>
  typeName !== undefined || keys.has("__index") || keys.has("__gc");

function methodsOf({ keys }: CTable): Map<string, CKey> {
  const index = keys.get("__index")?.value;
  return new Map([...keys, ...(typeof index === "object" ? index.keys : [])]);
}

export function readRegistrations(code: CCode): Registered[] {
  const stack = new Stack(code);
  const follow = (name: string): CTable[] => {
    const before = stack.tables.length;
    stack.values.length = 0;
    stack.follow(name);
    return stack.tables.slice(before);
  };
  const functions = [...code.routines].filter(([, { isMacro }]) => !isMacro);
  const openers = functions.flatMap(([name, { start }]) =>
    name.startsWith("luaopen_") && code.isInMainFile(start) ? name : [],
  );
  const modules = (openers.length > 0 ? openers : [undefined]).map((name): Registered => {
    const tables = name === undefined ? [] : follow(name);
    const own = tables.filter((table) => !table.isOwned && !isClass(table));
    return {
      opener: name?.slice("luaopen_".length),
      keys: new Map(own.flatMap(({ keys }) => [...keys])),
      classes: [],
      gaps: own.flatMap(({ gap }) => gap ?? []),
    };
  });

  // A class may be made when its first object is, and another file may register a table of this one.
  for (const [name, { body }] of functions) {
    if (!stack.used.has(name) && body.includes("luaL_newmetatable")) follow(name);
  }
  const first = modules[0] as Registered;
  const lacksKeys = first.keys.size === 0;
  for (const name of code.tables.keys()) {
    if (stack.used.has(name)) continue;
    const table = stack.push();
    stack.fill(table, name, 0);
    if (METHOD_LIST.test(name)) table.typeName = "";
    if (!isClass(table) && lacksKeys) for (const [key, value] of table.keys) first.keys.set(key, value);
  }
  for (const table of new Set(stack.tables)) {
    if (isClass(table)) first.classes.push({ name: nameOfClass(table, first.opener ?? ""), keys: methodsOf(table) });
  }
  return modules;
}
