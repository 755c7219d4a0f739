import type { ProseReader } from "../reader.js";

/** How one text in reStructuredText is read. */
export interface RstStyle {
  /** The file that holds the text. */
  path: string;
  /**
   * The text only borrows from reStructuredText, as the kernel's comments do. A deeper indent and a ruled table
   * are then code, and `|bars|`, most backslashes and lines that start with `..` are text.
   */
  isLoose?: boolean;
  /** The language of code that names none. */
  language?: string | undefined;
  /** The link targets and substitutions that the whole file defines. */
  definitions?: RstDefinitions | undefined;
  /** A dialect's own marks. `signs` is made by `withRstSigns`, and `read` is false for a sign that is not its own. */
  marks?: { signs: RegExp; read(reader: ProseReader, start: number): boolean };
}

interface RstDefinitions {
  /** From the lower-case name of each `.. _name: address` to its address. */
  addresses: ReadonlyMap<string, string>;
  /** From the name of each `.. |name| replace:: text` to its text. */
  substitutions: ReadonlyMap<string, string>;
}

const DEFINITION = /^ *\.\. +(?:_`?([^:`\n]{1,200})`?:(?: +|\n +)(\S+)|\|([^|\n]{1,200})\| +replace:: +(.+))$/gm;
/** Each use repeats a definition, so a long one would multiply the text. */
const MAX_DEFINITION_LENGTH = 500;

export function findRstDefinitions(text: string): RstDefinitions {
  const addresses = new Map<string, string>();
  const substitutions = new Map<string, string>();
  for (const [written, target, address = "", name, replacement = ""] of text.matchAll(DEFINITION)) {
    if (written.length > MAX_DEFINITION_LENGTH) continue;
    if (name !== undefined) substitutions.set(name, replacement);
    else if (target !== undefined && /[/:]/.test(address)) addresses.set(target.toLowerCase(), address);
  }
  return { addresses, substitutions };
}
