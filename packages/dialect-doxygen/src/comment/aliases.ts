import { isGlued } from "./commands.js";
import { liftCode } from "./lift-code.js";
import type { Passage, Reading } from "./reading.js";

const USE = /[@\\](?:[@\\]|(\w+)(?:\{([^{}]*)\})?)/g;
const MAX_NESTING = 8;

/** Replaces the project's own commands, in text whose code has been lifted. `\1` is an argument, `^^` a new line. */
export function expandAliases({ text, line }: Passage, reading: Reading, active: readonly string[] = []): string {
  if (reading.aliases.size === 0 || active.length >= MAX_NESTING) return text;
  return text.replace(USE, (use, name = "", list: string | undefined, at: number) => {
    const template = reading.aliases.get(name);
    if (template === undefined || active.includes(name) || isGlued(text, at)) return use;
    const values = template.includes("\\2") ? (list?.split(",") ?? []) : [list];
    const lifted = liftCode({ text: template.replaceAll("^^", "\n"), line }, reading);
    const expanded = expandAliases({ text: lifted, line }, reading, [...active, name]);
    if (!/\\[1-9]/.test(expanded)) return expanded + use.slice(name.length + 1);
    return expanded.replace(/\\([1-9])/g, (_, number) => values[number - 1]?.trim() ?? "");
  });
}
