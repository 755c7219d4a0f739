import {
  matchAt,
  type ProseReader,
  type RstStyle,
  readAtName,
  readPercentName,
  signPattern,
  symbolRef,
  withRstSigns,
} from "@docgenrc/comment-prose";
import { code, text as literal } from "@docgenrc/core/plugin";

const TYPES = ["type"];

/** The marks that kernel-doc adds to reStructuredText. */
export const MARKS: RstStyle["marks"] = {
  signs: withRstSigns(/[@%&$]| (?<=\b(?:struct|enum|union) )/),
  read(reader, start) {
    const sign = reader.text[start];
    if (sign === "@") readAtName(reader, start);
    else if (sign === "%") readPercentName(reader, start);
    else if (sign === "&") readTypeName(reader, start);
    else if (sign === " ") readPlainType(reader, start);
    else if (sign === "$") readVariable(reader, start);
    else return false;
    return true;
  },
};

const TYPE_NAME = signPattern(
  /&(?<!&&)((?:(struct|enum|union|typedef) +)?([A-Za-z_]\w*)((?:(?:\.|->)[A-Za-z_]\w*)*)(?:\(\))?)/,
);

/** `&struct name`, `&name` and `&name.field`. A field that has no entry leads to its type. */
function readTypeName(reader: ProseReader, start: number): void {
  const match = matchAt(TYPE_NAME, reader.text, start);
  if (!match) return;
  const [written, shown = "", keyword, name = "", fields] = match;
  const toType = symbolRef(name, shown, keyword ? undefined : [code(written)], keyword ? TYPES : undefined);
  const piece = fields ? symbolRef(name + fields.replaceAll("->", "."), shown, [toType]) : toType;
  reader.put(start, start + written.length, piece);
}

const PLAIN_TYPE = /(?<=(struct|enum|union)) ([A-Za-z_]\w*)(?![\w(])/y;

/** `struct name`, from the space within it. */
function readPlainType(reader: ProseReader, at: number): void {
  const [, keyword, name] = matchAt(PLAIN_TYPE, reader.text, at) ?? [];
  if (keyword === undefined || name === undefined || at - keyword.length < reader.done) return;
  const shown = `${keyword} ${name}`;
  reader.put(at - keyword.length, at + 1 + name.length, symbolRef(name, shown, [literal(shown)], TYPES));
}

const VARIABLE = signPattern(/\$[A-Za-z_]\w*/);

function readVariable(reader: ProseReader, start: number): void {
  const written = matchAt(VARIABLE, reader.text, start)?.[0];
  if (written) reader.put(start, start + written.length, code(written));
}
