import type { Extent } from "@docgenrc/c-syntax";

export interface MacroCall extends Extent {
  macro: string;
  isStatic: boolean;
  args: Argument[];
}

export interface Argument extends Extent {
  text: string;
}

const OPENING = /\s*((static\s+)?(?:(?:extern|const|[A-Z_][A-Z\d_]+)\s+){0,3}([A-Za-z_]\w*)\s*\()/y;
const MARK = /[(){},]|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"/g;
/** Looking further for the closing bracket would not stay linear. */
const MAX_LENGTH = 20_000;

/** The call that the code from `at` opens with. */
export function macroCallAt(source: string, at: number): MacroCall | undefined {
  OPENING.lastIndex = at;
  const opening = OPENING.exec(source);
  if (!opening) return undefined;
  const from = OPENING.lastIndex;
  const rest = source.slice(from, from + MAX_LENGTH);
  const args: Argument[] = [];
  let argumentStart = 0;
  let depth = 0;
  MARK.lastIndex = 0;
  for (let mark = MARK.exec(rest); mark; mark = MARK.exec(rest)) {
    const [sign] = mark;
    if (depth === 0 && (sign === "," || sign === ")")) {
      const written = rest.slice(argumentStart, mark.index);
      const end = from + mark.index;
      args.push({ start: end - written.trimStart().length, end, text: written.trim() });
      argumentStart = mark.index + 1;
      if (sign === ",") continue;
      const [, head = "", storage, macro = ""] = opening;
      return { start: from - head.length, end: end + 1, macro, isStatic: storage !== undefined, args };
    }
    if (sign === "(" || sign === "{") depth++;
    else if (sign === ")" || sign === "}") depth--;
  }
  return undefined;
}

/** `SYSCALL_DEFINE2(x, …)` defines `sys_x`. */
export function holdsName({ macro, args }: MacroCall, name: string): boolean {
  const given = macro.includes("SYSCALL_DEFINE") ? name.replace(/^(?:compat_)?sys_/, "") : name;
  return args.some(({ text }) => text === given || text === name);
}
