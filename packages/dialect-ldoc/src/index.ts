import { type Context, type Dialect, defineDialect, type Entry, type ProjectSettings } from "@docgenrc/core/plugin";
import { detectStyle, type LdocOptions, LUA_CODES, ldocOptions } from "@docgenrc/lua-docs";
import { detectInC, isC } from "./c-comments.js";
import { findConfig, readConfig } from "./config.js";
import { listFiles } from "./listed-files.js";
import { listedPages } from "./pages.js";
import { parse } from "./parse.js";

export type { LdocOptions } from "@docgenrc/lua-docs";

const EXTENSIONS = [".lua", ".luadoc", ".c"];
/** In a folder that `config.ld` lists, LDoc reads these too. */
const LISTED_EXTENSIONS = [...EXTENSIONS, ".h", ".cc", ".cpp", ".cxx", ".mm"];

/** All but the sources and the title is read through the option, so that it holds whoever chooses the sources. */
function readSettings(path: string, context: Context<undefined>): ProjectSettings<LdocOptions> | undefined {
  const text = context.include(path);
  if (text === undefined) return undefined;
  const config = readConfig(path, text);
  const files = listFiles(config.sources, LISTED_EXTENSIONS, config, context);
  const site = config.title === undefined ? undefined : { title: config.title };
  return { file: path, files: files.length > 0 ? files : undefined, options: { config: path }, site };
}

function combine(entries: Entry[], context: Context<LdocOptions>): Entry[] {
  const { options, report } = context;
  const config = findConfig(context);
  if (!config && options.config !== undefined) {
    const message = `the option "config" names ${options.config}, which is no file of the project`;
    report({ code: "missing-listed-file", severity: "warning", message });
  }
  const [line, ...further] = config?.skipped ?? [];
  if (config && line !== undefined) {
    const others = further.length > 0 ? ` (and ${further.length} more)` : "";
    const message = `this statement${others} is code, and is skipped: the file is read as data, and never run`;
    report({ code: "skipped-code", severity: "warning", location: { file: config.path, line }, message });
  }
  return config ? [...listedPages(config, context), ...entries] : entries;
}

const ldoc: Dialect<LdocOptions> = defineDialect({
  contract: 1,
  name: "ldoc",
  extensions: EXTENSIONS,
  options: ldocOptions,
  sample: `--- Adds a job.
-- @tparam table job the work to do
-- @treturn boolean whether there was room
function M.push(job) end`,
  codes: [...LUA_CODES, "missing-listed-file", "skipped-code"],
  kindHeadings: { callback: "Callbacks", event: "Events", property: "Properties", signal: "Signals" },
  modulePages: true,
  detect: (source) => (isC(source.path) ? detectInC(source) : detectStyle(source, "ldoc")),
  readSettings,
  parse,
  combine,
});

export default ldoc;
