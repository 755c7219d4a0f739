import { definePlainCDialect } from "@docgenrc/c-docs";
import { type Dialect, type Entry, hasExtension } from "@docgenrc/core/plugin";
import { isCModule, LUA_CODES, type LuaOptions, luaOptions, parseCModule } from "@docgenrc/lua-docs";
import { parseLua } from "./lua.js";

const LUA = [".lua"];

const ofC: Dialect = definePlainCDialect({
  name: "plain",
  sample: `/* Adds one item to the queue.
 * Returns: 0, or -1 if the queue is full. */
int queue_push(int item);`,
});

const plain: Dialect<LuaOptions> = {
  ...ofC,
  extensions: [...ofC.extensions, ...LUA],
  options: luaOptions,
  codes: [...new Set([...(ofC.codes ?? []), ...LUA_CODES])],
  modulePages: true,
  parse(source, context) {
    if (hasExtension(source.path, LUA)) return parseLua(source, context);
    return isCModule(source, context) ? parseCModule(source, context) : ofC.parse(source, context);
  },
  combine(entries, context) {
    const inC: Entry[] = [];
    const inLua: Entry[] = [];
    for (const entry of entries) (entry.module === undefined ? inC : inLua).push(entry);
    const combined = ofC.combine?.(inC, context) ?? inC;
    return inLua.length > 0 ? combined.concat(inLua) : combined;
  },
};

export default plain;
