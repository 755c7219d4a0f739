import { writeStandardOutput } from "@docgenrc/core/build";
import { listPlugins } from "@docgenrc/project";
import type { Flags } from "../flags.js";

export async function runPlugins(flags: Flags): Promise<number> {
  const { dialect, flavour } = await listPlugins(flags);
  const lists = [formatList("Dialects", dialect), formatList("Flavours", flavour)];
  await writeStandardOutput(lists.join("\n"));
  return 0;
}

function formatList(heading: string, rows: Map<string, string>): string {
  const width = Math.max(...[...rows.keys()].map((name) => name.length));
  const lines = [...rows].map(([name, about]) => `  ${name.padEnd(width)}  ${about}\n`);
  return `${heading}:\n${lines.join("")}`;
}
