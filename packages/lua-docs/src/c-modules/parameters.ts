// C names no Lua parameters, but the variables that a function reads its arguments into do.

import type { SignatureParam } from "@docgenrc/core/plugin";
import { type Call, callsIn, type Routine } from "./c-code.js";

/** What a call of a C function shows about the argument whose index it is given. */
type Use = "required" | "optional" | "unnamed" | "none" | "unknown";

/** The first row that names a function applies. Any other function that gets Lua's state may read any argument. */
const USES: readonly [names: RegExp, use: Use][] = [
  [/^lua_(?:gettop|remove|insert|rotate)$/, "unknown"],
  [
    /^luaL?_(?:type|is\w+|testudata|pushvalue|[gs]etfield|[gs]et(?:i|table|metatable)|raw\w+|next|(?:obj)?len)$/,
    "unnamed",
  ],
  [/^(?:luaL_opt\w+|lua_to\w+)$/, "optional"],
  [/^luaL_check(?!stack)|^(?!luaL?_).*check/i, "required"],
  [/^luaL?_/, "none"],
];

/** As in `size_t n = (size_t) `, which stands before a call. */
const ASSIGNED = /(\w\s+|\*\s*)?(?<![\w.>])([A-Za-z]\w*)\s*=\s*(?:\([\w\s*]*\)\s*)?$/;
const MAX_ASSIGNMENT_LENGTH = 100;
/** Each name that a function is registered under reads it again, so a longer one is not read. */
const MAX_BODY_LENGTH = 10_000;

/** Undefined if the call's result has no variable of its own, or if only some ways through the function get there. */
function variableOf({ name: callee, at }: Call, body: string): string | undefined {
  const before = body.slice(0, at);
  const statement = before.slice(Math.max(...[...";{}"].map((mark) => before.lastIndexOf(mark))));
  const isInBlock = before.split("{").length > before.split("}").length + 1;
  if (isInBlock || /\b(?:if|else|for|while|case)\b/.test(statement)) return undefined;
  const [, type, name] = ASSIGNED.exec(statement.slice(-MAX_ASSIGNMENT_LENGTH)) ?? [];
  // A helper of the module's own may give anything, but a declaration mostly takes the argument itself.
  return type !== undefined || callee.startsWith("lua") ? name : undefined;
}

/** The parameters up to the first that cannot be told, and then `...`. A method's object is left out. */
export function readParameters(routine: Routine | undefined, isMethod: boolean): SignatureParam[] {
  if (!routine || routine.body.length > MAX_BODY_LENGTH) return [{ name: "..." }];
  const { body } = routine;
  const [state = ""] = routine.parameters;
  /** Undefined for an argument that is read, but has no name or no fixed meaning. */
  const byIndex = new Map<number, SignatureParam | undefined>();
  let isOpen = false;
  for (const call of callsIn(body)) {
    const [first, written = ""] = call.arguments;
    if (!call.arguments.includes(state)) continue;
    const use = (first === state && USES.find(([names]) => names.test(call.name))?.[1]) || "unknown";
    const index = /^[1-9]$/.test(written) ? Number(written) : undefined;
    if (use === "none" || (use !== "unknown" && written[0] === "-")) continue;
    if (use === "unknown" || index === undefined) isOpen = true;
    else if (!byIndex.has(index)) {
      const name = use === "unnamed" ? undefined : variableOf(call, body);
      byIndex.set(index, name === undefined ? undefined : { name, optional: use === "optional" || undefined });
    }
  }
  const params: SignatureParam[] = [];
  let index = isMethod ? 2 : 1;
  for (
    let next = byIndex.get(index);
    next && !params.some(({ name }) => name === next?.name);
    next = byIndex.get(++index)
  )
    params.push(next);
  if (isOpen || Math.max(...byIndex.keys()) >= index) params.push({ name: "...", optional: params.at(-1)?.optional });
  return params;
}
