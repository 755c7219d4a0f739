import type { Declaration } from "./declaration.js";
import type { Extent } from "./extent.js";
import { type Preprocessed, type PreprocessOptions, preprocess } from "./preprocessor.js";
import { readDeclarations } from "./read-statement.js";
import { type Scan, scan } from "./scan.js";
import { tokenize } from "./tokenize.js";
import type { Token } from "./tokens.js";

export interface Outline {
  /** Those of the top level, by their start. Every macro is here, even one defined inside another's braces. */
  declarations: Declaration[];
  /** The branches that are turned off, as by `#if 0`. */
  disabled: Extent[];
  /** For each directive, the `#if` tests that lead to the code after it. Undefined where that is turned off. */
  branchAfter: Preprocessed["branchAfter"];
  /** Where the first `class`, `namespace`, `template` or `using` stands. C++ is read as if it were C. */
  cppStart?: number;
}

/** Reads the declarations of a file, in every branch but `#if 0`. No macro is expanded. */
export function outline(scanned: Scan, options: PreprocessOptions = { keepsBulk: true }): Outline {
  const preprocessed = preprocess(scanned, options);
  return outlineTokens(scanned, preprocessed, tokenize(scanned, preprocessed));
}

export function outlineTokens(scanned: Scan, preprocessed: Preprocessed, tokens: Token[]): Outline {
  let cppStart: number | undefined;
  const onCpp = ({ start }: Extent): void => {
    cppStart = Math.min(cppStart ?? start, start);
  };
  const code = readDeclarations(tokens, { scanned, onCpp, depth: 0 });
  const declarations = mergeByStart(code, preprocessed.macros);
  return { declarations, disabled: preprocessed.disabled, branchAfter: preprocessed.branchAfter, cppStart };
}

function mergeByStart(code: Declaration[], macros: Declaration[]): Declaration[] {
  const merged: Declaration[] = [];
  let next = 0;
  for (const declaration of code) {
    for (let macro = macros[next]; macro && macro.start < declaration.start; macro = macros[++next]) merged.push(macro);
    merged.push(declaration);
  }
  return merged.concat(macros.slice(next));
}

/** The first declaration in a piece of code, which may lack its `;` or break off after a `{`. */
export function readDeclaration(text: string): Declaration | undefined {
  return outline(scan(text)).declarations[0];
}
