import { UsageError } from "@docgenrc/core/build";
import { type Config, DEFINE, listOf } from "./schema.js";

/** The config's macros, and those of the flags over them. A macro that is not defined has the value `false`. */
export function readDefines(inConfig: Config["defines"], inFlags: string[] = []): Map<string, string | false> {
  const defines = new Map<string, string | false>();
  const isList = typeof inConfig !== "object" || Array.isArray(inConfig);
  const stated = isList ? listOf(inConfig) : Object.entries(inConfig).map(([name, value]) => asItem(name, value));
  for (const item of [...stated, ...inFlags]) {
    const match = DEFINE.exec(item);
    if (!match) throw new UsageError(`"${item}" names no macro; write -D NAME, -D NAME=VALUE or -U NAME`);
    const [, undefinedName, name = "", value = "1"] = match;
    // A later item wins, also over one that has parameters.
    defines.delete(undefinedName ?? name);
    defines.set(undefinedName ?? name, undefinedName === undefined && value);
  }
  return defines;
}

function asItem(name: string, value: string | number | boolean | null): string {
  if (value === false) return `!${name}`;
  return value === true || value === null ? name : `${name}=${String(value).replace(/\s+/g, " ")}`;
}
