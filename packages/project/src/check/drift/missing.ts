// A name that the model lacks may be private, or made by a macro or a loop. It is missing only if no code spells it.

import { findSources, readSource, type WrittenMention } from "@docgenrc/core/build";
import { groupBy, type Location } from "@docgenrc/core/plugin";
import type { Finding } from "../../findings.js";
import { withoutComments } from "./code-text.js";
import { isPlaceholder, type NamingStyle } from "./style.js";

/** A name that is missing unless some code has it. */
export interface Suspect {
  word: string;
  code: "stale-name" | "unknown-call";
  message: string;
  locate(): Location;
}

/** A page is about this library if it has so many names of it, and they are such a share of all that it describes. */
const OWN_PAGE = { names: 2, share: 0.5 };

export function missingNames(mentions: readonly WrittenMention[], style: NamingStyle): Suspect[] {
  return [...groupBy(mentions, ({ named }) => named.location.file).values()].flatMap((onPage) => {
    const found = onPage.filter(({ entry }) => entry).length;
    const isOwnPage = found >= OWN_PAGE.names && found >= OWN_PAGE.share * onPage.length;
    return onPage.flatMap(({ named: { name, module, written, location }, entry }): Suspect[] => {
      const [word = "", qualifier] = name.split(/[.:]/).reverse();
      const owner = module === undefined ? style.moduleCalled(qualifier ?? "") : style.requiredModule(module);
      const isInStyle = owner !== undefined || (qualifier === undefined && style.isOwnCName(name));
      const isMethodOrBare = qualifier === undefined || name.includes(":");
      const isOwn =
        written.form === "declared"
          ? isInStyle || (isOwnPage && isMethodOrBare && written.language !== "c" && style.hasModules)
          : isInStyle && isOwnPage;
      if (entry || !isOwn || isPlaceholder(word)) return [];
      const message = `this page describes ${name}, which the code does not have`;
      return [{ word, code: "stale-name", message, locate: () => location }];
    });
  });
}

/** The files in which a name may be declared, or from which such a file is made. */
const CODE_ENDINGS =
  ".c .h .cc .cpp .cxx .hh .hpp .m .mm .inc .inl .def .in .lua .vim .tl .moon .fnl .py .pl .sh .m4 .ac .cmake .rs".split(
    " ",
  );
/** The fixed start and end of a name that a macro pastes together, or that Lua joins. */
const PASTED = /\b(\w{2,}) ?## ?(?:\w+ ?## ?)*(\w*)|["'](\w{2,}_)["'] ?\.\./g;

export async function confirmMissing(suspects: readonly Suspect[], root: string): Promise<Finding[]> {
  const missing = new Set(suspects.map(({ word }) => word));
  const report = (): void => {};
  const finding = { root, extensions: [...CODE_ENDINGS, "CMakeLists.txt"], report, staysInside: true };
  for (const path of missing.size > 0 ? (await findSources(["."], finding)).paths : []) {
    const text = withoutComments(readSource(path, { root, report })?.text ?? "", path.endsWith(".lua") ? "lua" : "c");
    for (const [word] of text.matchAll(/\w+/g)) missing.delete(word);
    for (const [, inC, , inLua] of /##|\.\./.test(text) ? text.matchAll(PASTED) : []) {
      const start = inC ?? inLua ?? "";
      // A prefix that all names share tells nothing of this one.
      if (inLua || /_\w/.test(start)) for (const word of missing) if (word.startsWith(start)) missing.delete(word);
    }
    if (missing.size === 0) break;
  }
  return suspects.flatMap(({ word, code, message, locate }): Finding[] =>
    missing.has(word) ? [{ code, severity: "warning", location: locate(), message }] : [],
  );
}
