import { posix } from "node:path";
import type { Context, ParseContext } from "@docgenrc/core/plugin";
import type { LdocOptions, OwnTag } from "@docgenrc/lua-docs";
import { type Data, type DataCall, type DataFile, readData, scan } from "@docgenrc/lua-syntax";

/** What a `config.ld` says. Paths start from the project's root. */
export interface Config {
  path: string;
  title: string | undefined;
  sources: PathList;
  topics: PathList;
  examples: PathList;
  /** The folder at which module names start. */
  topFolder: string | undefined;
  showsLocals: boolean;
  linksSpans: boolean;
  hasColonTags: boolean;
  /** The folder of LDoc's site for each kind of page. */
  folders: Record<"module" | "classmod" | "script" | "topic" | "example", string>;
  ownTags: Map<string, OwnTag>;
  /** The lines of the statements that are no data. */
  skipped: number[];
}

/** Files and folders. */
export interface PathList {
  paths: string[];
  excluded: string[];
}

const USUAL_PLACES = ["config.ld", "doc/config.ld", "docs/config.ld"];

/** Each source needs the config, which a build reads only once. */
export function findConfig(context: Context<LdocOptions> | ParseContext<LdocOptions>): Config | undefined {
  const given = context.options.config;
  return "shared" in context ? context.shared(firstConfig, given) : firstConfig(context, given);
}

function firstConfig({ include }: Pick<Context, "include">, given = ""): Config | undefined {
  for (const path of given === "" ? USUAL_PLACES : [given]) {
    const text = include(path);
    if (text !== undefined) return readConfig(path, text);
  }
  return undefined;
}

/** Reads it as data: nothing is run. */
export function readConfig(path: string, text: string): Config {
  const file = readData(scan(text));
  const { values } = file;
  const folder = posix.dirname(path);
  const topFolder = posix.basename(posix.join(folder, stringOf(values.get("package")) ?? "."));
  return {
    path,
    title: stringOf(values.get("project")) ?? stringOf(values.get("title")),
    sources: pathList(values.get("file"), folder),
    topics: pathList(values.get("topics") ?? values.get("readme"), folder),
    examples: pathList(values.get("examples"), folder),
    topFolder: values.has("package") && topFolder !== "." ? topFolder : undefined,
    showsLocals: booleanOf(values.get("all")) ?? false,
    linksSpans: booleanOf(values.get("backtick_references")) ?? true,
    hasColonTags: booleanOf(values.get("colon")) ?? false,
    folders: siteFolders(values.get("kind_names")),
    ownTags: ownTags(file),
    skipped: file.skipped.map(({ line }) => line).sort((one, other) => one - other),
  };
}

const stringOf = (data: Data | undefined): string | undefined => (data?.kind === "string" ? data.value : undefined);
const booleanOf = (data: Data | undefined): boolean | undefined => (data?.kind === "boolean" ? data.value : undefined);
const fieldOf = (data: Data | undefined, key: string): Data | undefined =>
  data?.kind === "table" ? data.fields.get(key) : undefined;

/** A table's items, or else the one value. */
function itemsOf(data: Data | undefined): Data[] {
  if (!data) return [];
  return data.kind === "table" ? data.items : [data];
}

function pathList(data: Data | undefined, folder: string): PathList {
  const pathsOf = (list: Data | undefined): string[] =>
    itemsOf(list).flatMap((item) => (item.kind === "string" ? posix.join(folder, item.value, ".") : []));
  return { paths: pathsOf(data), excluded: pathsOf(fieldOf(data, "exclude")) };
}

export function siteFolders(names?: Data): Config["folders"] {
  const folder = (kind: string, usual: string): string => stringOf(fieldOf(names, kind))?.toLowerCase() ?? usual;
  return {
    module: folder("module", "modules"),
    classmod: folder("classmod", "classes"),
    script: folder("script", "scripts"),
    topic: folder("topic", "topics"),
    example: folder("example", "examples"),
  };
}

function ownTags({ values, calls }: DataFile): Map<string, OwnTag> {
  const tags = new Map<string, OwnTag>();
  for (const item of itemsOf(values.get("custom_tags"))) {
    const name = stringOf(itemsOf(item)[0]);
    const isHidden = booleanOf(fieldOf(item, "hidden")) ?? false;
    if (name) tags.set(name, { form: "paragraph", title: stringOf(fieldOf(item, "title")), isHidden });
  }
  for (const call of calls) {
    const name = stringOf(call.arguments[0]);
    const tag = name && tagDefinedBy(call, name);
    if (tag) tags.set(name, tag);
  }
  return tags;
}

function tagDefinedBy({ name: callee, arguments: [, second, third] }: DataCall, name: string): OwnTag | undefined {
  if (callee === "tparam_alias") return { form: "alias", tag: "param", type: stringOf(second) ?? name };
  if (callee === "new_type") return { form: "kind", heading: stringOf(second), isModule: booleanOf(third) ?? false };
  // `alias("ret", { "return", modifiers = { type = "$1" } })`
  const tag = callee === "alias" ? stringOf(itemsOf(second)[0]) : undefined;
  return tag ? { form: "alias", tag, type: stringOf(fieldOf(fieldOf(second, "modifiers"), "type")) } : undefined;
}
