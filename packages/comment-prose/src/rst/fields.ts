// Sphinx's fields, such as `:param size: How many.`

import { type Block, capitalise, code } from "@docgenrc/core/plugin";
import type { RstFields, RstOutput } from "./output.js";

interface Field {
  name: string;
  /** What follows the name within the colons. */
  argument: string;
  /** What follows the closing colon on its line. */
  words: string;
  /** The blocks that the field's text will fill. */
  body: Block[];
}

type FieldReader = (fields: RstFields, field: Field) => void;

/** One name, or several with commas between. A type may stand before them. */
const PARAM_NAMES = /[*&]*((?:[\w.]+, *)*[\w.]+)(?:\[\w*\])?$/;

const readParam: FieldReader = ({ params }, { argument, body }) => {
  const [written = "", names = argument] = PARAM_NAMES.exec(argument) ?? [];
  const type = (written && argument.slice(0, -written.length).trim()) || undefined;
  for (const name of names.split(/, */)) {
    const typed = params.at(-1);
    if (typed?.name === name && !typed.body) typed.body = body;
    else params.push({ name, type, body });
  }
};

const withoutMarks = (words: string): string => words.replace(/:[\w:]+:(?=`)|`/g, "");

/** Types follow their parameters closely, so a search for the parameter stays short. */
const MAX_DISTANCE = 32;

const readType: FieldReader = ({ params }, { argument, words }) => {
  const param = params.slice(-MAX_DISTANCE).findLast(({ name }) => name === argument);
  if (param) param.type = withoutMarks(words);
  else if (argument !== "") params.push({ name: argument, type: withoutMarks(words) });
};

const readReturn: FieldReader = ({ returns }, { argument, body }) => {
  const typed = returns.at(-1);
  if (typed && !typed.body) typed.body = body;
  else returns.push({ type: argument || undefined, body });
};

const readReturnType: FieldReader = ({ returns }, { words }) => {
  const last = returns.at(-1);
  if (last && last.type === undefined) last.type = withoutMarks(words);
  else returns.push({ type: withoutMarks(words) });
};

const readValue: FieldReader = ({ returns }, { argument, body }) => {
  returns.push({ value: [code(argument)], body });
};

const readTag: FieldReader = ({ tags }, { name, argument, body }) => {
  tags.push({ name, label: capitalise(`${name} ${argument}`.trim()), body });
};

const ROWS: [names: string, read: FieldReader][] = [
  ["param parameter arg argument key keyword", readParam],
  ["type", readType],
  ["return returns", readReturn],
  ["rtype", readReturnType],
  ["retval", readValue],
];
const FIELDS = new Map(ROWS.flatMap(([names, read]) => names.split(" ").map((name) => [name, read] as const)));

const FIELD = /^:([A-Za-z][\w-]*)(?: +([^:`]{1,200}))?:(?: +|$)/;

/** Opens the field that a line starts with, and gives the rest of the line. Undefined if it starts with none. */
export function openField(output: RstOutput, line: string, indent: number): string | undefined {
  const [marker, written = "", argument = ""] = FIELD.exec(line) ?? [];
  const name = written.toLowerCase();
  const read = argument === "" && FIELDS.get(name) === readParam ? undefined : FIELDS.get(name);
  if (marker === undefined || (!read && output.style.isLoose)) return undefined;
  const words = line.slice(marker.length);
  output.leave(indent);
  (read ?? readTag)(output.fields, {
    name,
    argument: argument.replaceAll("\\", "").trim(),
    words,
    body: output.enter(indent),
  });
  return words;
}
