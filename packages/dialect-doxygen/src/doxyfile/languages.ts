import { posix } from "node:path";
import { isMarkdown } from "../comment/markdown-file.js";
import type { Doxyfile } from "./doxyfile.js";

export type Language = "c" | "markdown" | "other";

/** Doxygen reads other languages too, and takes a file of any other ending for C. */
const NOT_C =
  /\.(?:cc|cxx|cpp|c\+\+|cppm|ixx|ipp|hh|hxx|hpp|h\+\+|java|cs|d|php\d?|m|mm|pyw?|f\d*|for|vhdl?|tcl|js|idl|ice|dot|css|svg|png)$/i;

/** Tells a file's language by its ending, and by `EXTENSION_MAPPING`, whose items look like `inc=C`. */
export function languagesOf(doxyfile: Doxyfile): (path: string) => Language {
  const mapped = new Map<string, string>();
  const items = doxyfile.list("EXTENSION_MAPPING").join(" ").toLowerCase();
  for (const [, ending = "", language = ""] of items.matchAll(/\.?([^\s=]+) ?= ?(\S+)/g)) mapped.set(ending, language);
  return (path) => {
    const language = mapped.get(posix.extname(path).slice(1).toLowerCase() || "no_extension");
    if (language === undefined) return isMarkdown(path) ? "markdown" : NOT_C.test(path) ? "other" : "c";
    if (language === "md" || language === "markdown") return "markdown";
    // Doxygen has one reader for C and its kin, so `h=C++` does not say that a header is no C.
    return language === "c" || (/^(?:c\+\+|objective-c)$/.test(language) && !NOT_C.test(path)) ? "c" : "other";
  };
}
