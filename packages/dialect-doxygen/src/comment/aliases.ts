import { ANY_CODE } from "./code.js";
import { isGlued } from "./text.js";

const USE = new RegExp(String.raw`${ANY_CODE}|[@\\](?:[@\\]|(\w+)(?:\{([^{}]*)\})?)`, "g");
const MAX_NESTING = 8;

/** Replaces the project's own commands outside code. `\1` is an argument, `^^` a new line. */
export function expandAliases(text: string, aliases: Record<string, string>, active?: readonly string[]): string {
  if (isEmpty(aliases) || (active?.length ?? 0) >= MAX_NESTING) return text;
  return text.replace(USE, (use, name = "", list: string | undefined, at: number) => {
    const template = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
    if (template === undefined || active?.includes(name) || isGlued(text, at)) return use;
    const values = template.includes("\\2") ? (list?.split(",") ?? []) : [list];
    const expanded = expandAliases(template.replaceAll("^^", "\n"), aliases, [...(active ?? []), name]);
    if (!/\\[1-9]/.test(expanded)) return expanded + use.slice(name.length + 1);
    return expanded.replace(/\\([1-9])/g, (_, number) => values[number - 1]?.trim() ?? "");
  });
}

function isEmpty(aliases: Record<string, string>): boolean {
  for (const _ in aliases) return false;
  return true;
}
