import type { Declaration } from "./declaration.js";
import type { Extent } from "./extent.js";
import { preprocess } from "./preprocessor.js";
import { readDeclarations } from "./read-statement.js";
import { type Scan, scan } from "./scan.js";
import { tokenize } from "./tokens.js";

export interface Outline {
  /** Those of the top level, by their start. Every macro is here, even one defined inside another's braces. */
  declarations: Declaration[];
  /** What `#if 0` turns off. */
  disabled: Extent[];
  /** Where the first `class`, `namespace`, `template` or `using` stands. C++ is read as if it were C. */
  cppStart?: number;
}

/** Reads the declarations of a file, in every branch but `#if 0`. Macros are never expanded. */
export function outline(scanned: Scan): Outline {
  const preprocessed = preprocess(scanned);
  let cppStart: number | undefined;
  const onCpp = ({ start }: Extent): void => {
    cppStart = Math.min(cppStart ?? start, start);
  };
  const code = readDeclarations(tokenize(scanned, preprocessed), { scanned, onCpp, depth: 0 });
  const declarations = code.concat(preprocessed.macros).sort((a, b) => a.start - b.start);
  return { declarations, disabled: preprocessed.disabled, cppStart };
}

/** The first declaration in a piece of code, which may lack its `;` or break off after a `{`. */
export function readDeclaration(text: string): Declaration | undefined {
  return outline(scan(text)).declarations[0];
}
