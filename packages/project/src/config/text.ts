import { existsSync } from "node:fs";
import type { Flags } from "../flags.js";
import { defaultFlavour } from "../job/default-flavour.js";
import { type Config, DEFAULT_OUTPUT, type InputConfig } from "./schema.js";

const SCHEMA_PATH = "node_modules/@docgenrc/cli/schema.json";
const LINE_WIDTH = 110;

/** A config as one would write it by hand. */
export function configText(root: string, site: Config, inputs: InputConfig[], flags: Flags): string {
  const lines = [
    ...(existsSync(SCHEMA_PATH) ? [`# yaml-language-server: $schema=./${SCHEMA_PATH}`] : []),
    ...keyLines({ ...site, encoding: flags.encoding }, ""),
    "",
    '# What to read: files, folders and globs. "!path" leaves one out.',
    "inputs:",
    ...inputs.flatMap(({ dialect, ...keys }) => [
      `  - dialect: ${scalar(dialect)}`,
      ...keyLines({ ...keys, layout: flags.layout }, "    "),
    ]),
    "",
    "# What to write. `docgen plugins` lists the flavours.",
    "outputs:",
    `  - flavour: ${scalar(flags.flavour ?? defaultFlavour(root))}`,
    `    dir: ${scalar(flags.out ?? DEFAULT_OUTPUT.dir)}`,
    ...(flags.flavour === "html" ? [] : ["  # - flavour: html", "  #   dir: site"]),
  ];
  return `${lines.join("\n").trimStart()}\n`;
}

function keyLines(keys: Record<string, unknown>, indent: string): string[] {
  return Object.entries(keys).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (Array.isArray(value)) return wrapped(`${indent}${key}: [`, value.map(scalar));
    return `${indent}${key}: ${scalar(value)}`;
  });
}

function wrapped(opening: string, items: string[]): string[] {
  const lines: string[] = [];
  let line = opening;
  for (const [index, item] of items.entries()) {
    if (index > 0 && line.length + item.length > LINE_WIDTH) {
      lines.push(line.trimEnd());
      line = " ".repeat(opening.length);
    }
    line += index < items.length - 1 ? `${item}, ` : item;
  }
  return [...lines, `${line}]`];
}

/** A text is quoted unless YAML is sure to read it as this very text. */
function scalar(value: unknown): string {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return `{ ${Object.entries(value)
      .map(([key, inner]) => `${scalar(key)}: ${scalar(inner)}`)
      .join(", ")} }`;
  }
  const isPlain =
    typeof value === "string" &&
    /^(?:\.|(?:\.{1,2}\/)?[a-z_][\w./*-]*)$/i.test(value) &&
    !/^(?:true|false|null)$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}
