import type { Dialect, Entry } from "@docgenrc/core/plugin";
import { createDialect } from "../define.js";
import type { Marker } from "../definition.js";
import { asksForPlain } from "../plain/option.js";
import type { NamedDialectDefinition } from "./definition.js";
import { FileReader } from "./file-reader.js";
import { parseSparingly } from "./huge-input.js";
import { settleNamed } from "./settle.js";

/** An ordinary dialect for C, whose comments describe what they name, in any file. */
export function defineNamedDialect(named: NamedDialectDefinition): Dialect {
  const { name, sample, codes, kindHeadings, detect, accessMark, repeats } = named;
  // A mark for tools counts too, so that the option `plain` does not take it for a description.
  const isDocComment = (marker: Marker, written: string): boolean =>
    marker === "doc" ? written.startsWith("/**") : written.startsWith("/*<") || accessMark.test(written);
  const dialect = createDialect(
    { name, sample, codes, kindHeadings, detect, isDocComment, readComment: () => [] },
    {
      createReader: (reading) => new FileReader(named, reading),
      namedJoin: { namesSubjects: true, addsText: repeats === "add-text", settle: settleNamed },
    },
  );
  return {
    ...dialect,
    parse(source, context) {
      const parse = (): Entry[] => dialect.parse(source, context);
      const listsAll = asksForPlain(context.options) || context.publicFiles !== undefined;
      return listsAll ? parse() : parseSparingly(source, context, parse);
    },
  };
}
