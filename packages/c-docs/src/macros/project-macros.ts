import { posix } from "node:path";
import {
  type Code,
  type FileMacros,
  MAX_CONSTANTS,
  type MacroDefinition,
  readCode,
  readHeaderMacros,
} from "@docgenrc/c-syntax";
import { addTo, type ParseContext, type SharedContext, type Source } from "@docgenrc/core/plugin";
import { warn } from "../warn.js";
import { findHeaders, isHeaderPath } from "./find-headers.js";
import { includeCandidates, summaryOf, withIncluded } from "./includes.js";

/** Of the headers that no source includes, only so many are read. */
const MAX_OTHER_HEADERS = 500;
/** Of the headers that define one name, only so many are read. */
const MAX_DEFINING_HEADERS = 8;

/** Reads a C file with the macros of all the project's headers, and the user's defines. */
export function readProjectCode(
  source: Source,
  context: ParseContext,
  predefined: Readonly<Record<string, string>> = {},
): Code {
  const { shared, include } = context;
  // In a Doxyfile, `!NAME` says that the macro is not defined.
  const stated = Object.entries(predefined).map(([name, value]): [string, string | false] =>
    name.startsWith("!") ? [name.slice(1), false] : [name, value],
  );
  const defines = new Map([...stated, ...context.defines]);
  const { path } = source;
  const code = readCode(source, {
    defines,
    definitionsOf(name) {
      const headers = shared(headersDefining, name).filter((header) => header !== path);
      if (headers.length === 0) return [];
      const included = headers.length > 1 ? shared(includedHeadersDefining, `${path}\n${name}`) : [];
      const nearest = (included.length > 0 ? included : headers).slice(0, MAX_DEFINING_HEADERS);
      return nearest.flatMap((header) => shared(definitionsIn, `${header}\n${name}`));
    },
    includedText(name) {
      for (const candidate of shared(candidatesFor, `${posix.dirname(path)}\n${name}`)) {
        const text = include(candidate);
        if (text !== undefined) return text;
      }
      return undefined;
    },
  });
  if (code.droppedConstants > 0) {
    const [limit, dropped] = [MAX_CONSTANTS, code.droppedConstants].map((count) => count.toLocaleString("en"));
    const message = `this file has over ${limit} macros or enum values, so the ${dropped} without a comment are left out`;
    warn(context.report, "too-many-constants", { file: path, line: 1 }, message);
  }
  return code;
}

// Each of the tasks below gives as little as its caller needs, since a live build parses a file again when a result
// that it used has changed. A task with two arguments gets them on a line each.

function candidatesFor(context: SharedContext, request: string): string[] {
  const [folder = "", name = ""] = request.split("\n");
  return includeCandidates(context, folder, name);
}

/** The headers that define each name. Those that the sources include leave no say to the others. */
function macroIndex(context: SharedContext): ReadonlyMap<string, string[]> {
  const { shared, sourcePaths } = context;
  const included = withIncluded(context, sourcePaths().filter(isHeaderPath));
  const others = shared(findHeaders).paths.filter((path) => !included.has(path));
  const index = new Map<string, string[]>();
  for (const path of [...included, ...others.slice(0, MAX_OTHER_HEADERS)]) {
    for (const name of shared(summaryOf, path)?.macroNames ?? []) {
      if (included.has(path) || !included.has(index.get(name)?.[0] ?? "")) addTo(index, name, path);
    }
  }
  return index;
}

const headersDefining = ({ shared }: SharedContext, name: string): string[] => shared(macroIndex).get(name) ?? [];

const reachedFrom = (context: SharedContext, path: string): Set<string> => withIncluded(context, [path]);

function includedHeadersDefining({ shared }: SharedContext, request: string): string[] {
  const [path = "", name = ""] = request.split("\n");
  const reached = shared(reachedFrom, path);
  return shared(headersDefining, name).filter((header) => header !== path && reached.has(header));
}

const macrosOf = ({ include }: SharedContext, path: string): FileMacros => readHeaderMacros(path, include(path) ?? "");

function definitionsIn({ shared }: SharedContext, request: string): readonly MacroDefinition[] {
  const [path = "", name = ""] = request.split("\n");
  return shared(macrosOf, path).atEnd(name);
}
