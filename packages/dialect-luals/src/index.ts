import { type Dialect, defineDialect } from "@docgenrc/core/plugin";
import { detectStyle, LUA_CODES, type LuaOptions, luaOptions } from "@docgenrc/lua-docs";
import { parse } from "./parse.js";

const luals: Dialect<LuaOptions> = defineDialect({
  contract: 1,
  name: "luals",
  extensions: [".lua"],
  options: luaOptions,
  sample: `--- Adds a job.
---@param job table the work to do
---@return boolean # whether there was room
function M.push(job) end`,
  codes: [...LUA_CODES],
  modulePages: true,
  detect: (source) => detectStyle(source, "luals"),
  parse,
});

export default luals;
