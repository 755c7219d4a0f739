import type { Context, Dialect, Entry, Source } from "@docgenrc/core/plugin";
import { finishUnits } from "../combine/index.js";
import { withoutPrivate } from "../combine/public-units.js";
import { defineCDialect } from "../define.js";
import type { CDialectDefinition } from "../definition.js";
import { parseUnits } from "../parse.js";
import { asksForPlain } from "../plain/option.js";
import type { NamedDialectDefinition } from "./definition.js";
import { FileReader } from "./file-reader.js";
import type { FileRecord } from "./file-record.js";
import { Merger } from "./merge.js";
import { type ParsedFile, type ReadDeclarations, withUnread } from "./unread.js";

type NamedDialect = Dialect & Required<Pick<Dialect, "combine">>;

/** An ordinary dialect for C, whose comments describe what they name, in any file. */
export function defineNamedDialect(named: NamedDialectDefinition): NamedDialect {
  const { name, sample, codes, kindHeadings, detect, accessMark } = named;
  const definition: CDialectDefinition<unknown> = {
    name,
    sample,
    codes,
    kindHeadings,
    detect,
    // A mark for tools counts too, so that the option `plain` does not take it for a description.
    isDocComment: (marker, written) =>
      marker === "doc" ? written.startsWith("/**") : written.startsWith("/*<") || accessMark.test(written),
    readComment: () => [],
  };
  const withoutComments = { ...definition, isDocComment: () => false };

  /** One stub for each file, whose `data` holds its units. */
  const parse = (source: Source, context: Context): Entry<ParsedFile>[] => {
    const { path, text } = source;
    const readsPlain = asksForPlain(context.options);
    const isReadWhole = readsPlain || context.publicFiles !== undefined;
    const record = createRecord(path, isReadWhole ? undefined : text);
    const reader = new FileReader(named, record, context.report, () => isReadWhole);
    const units =
      isReadWhole || text.includes("/**") ? parseUnits(source, context, definition, readsPlain, reader) : [];
    return text === "" ? [] : [{ kind: "file", location: { file: path, line: 1 }, data: { record, units } }];
  };

  const combine = (stubs: Entry[], context: Context): Entry[] => {
    const readDeclarations: ReadDeclarations = ({ path, text = "" }, keeps) => {
      const reader = new FileReader(named, createRecord(path, undefined), context.report, keeps);
      return parseUnits({ path, text }, context, withoutComments, false, reader);
    };
    const files = withUnread(
      stubs.map(({ data }) => data as ParsedFile),
      readDeclarations,
    );
    const merged = withoutPrivate(new Merger(files, named, context).run());
    const parsed = files.flatMap(({ units }) => units);
    return finishUnits(merged, parsed, context, definition);
  };

  return { ...defineCDialect(definition), parse, combine };
}

function createRecord(path: string, text: string | undefined): FileRecord {
  return { path, text, strays: [], headlessLine: undefined, group: undefined };
}
