const LIBRARIES = "bit|bit32|coroutine|debug|ffi|file|io|jit|math|os|package|string|table|utf8";
const GLOBALS =
  "_ENV|_G|_VERSION|assert|collectgarbage|dofile|error|getfenv|getmetatable|ipairs|load|loadfile|loadstring|module|next|" +
  "pairs|pcall|print|rawequal|rawget|rawlen|rawset|require|select|setfenv|setmetatable|tonumber|tostring|type|unpack|" +
  "warn|xpcall";
const WORDS = "and|boolean|false|for|function|integer|nil|not|number|or|self|thread|true|userdata";
const LUA_NAME = new RegExp(`^(?:(?:${LIBRARIES})(?:[.:]\\w+)?|${GLOBALS}|${WORDS})$`);

/** Whether the language or its standard library has the name. */
export function isLuaName(name: string): boolean {
  return LUA_NAME.test(name);
}
