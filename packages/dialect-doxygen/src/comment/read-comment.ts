import { plainText } from "@docgenrc/core";
import { type Description, emptyDescription, saysNothing } from "../model.js";
import { expandAliases } from "./aliases.js";
import { type Clause, splitClauses } from "./clauses.js";
import { COMMANDS, GROUP_COMMANDS } from "./commands.js";
import { readPhrase } from "./content.js";
import { readClause } from "./describe.js";
import { liftCode } from "./lift-code.js";
import type { Passage, Reading, SharesText } from "./reading.js";
import { splitWord } from "./text.js";

/** What a comment, or a part of one, is about. */
export interface Topic {
  type: "topic";
  /** Such as `file`, `defgroup` or `def`; empty for the declaration beside the comment. */
  command: string;
  /** A group's or page's id, or the text that names a declaration. */
  argument: string;
  title: string;
  line: number;
  description: Description;
}

export interface Mark {
  type: "{" | "}" | "cond" | "endcond";
  line: number;
}

const MARKS: ReadonlyMap<string, Mark["type"]> = new Map(
  (["{", "}", "cond", "endcond"] as const).map((mark) => [mark, mark]),
);

/** The topics and marks of one comment, in order. Text before the first topic's command belongs to that topic. */
export function readComment(
  comment: Passage,
  context: Omit<Reading, "held">,
  sharesText: SharesText,
): (Topic | Mark)[] {
  const reading: Reading = { held: [], sharesText, ...context };
  const text = expandAliases({ text: liftCode(comment, reading), line: comment.line }, reading);
  const newTopic = (line: number): Topic => {
    return { type: "topic", command: "", argument: "", title: "", line, description: emptyDescription(comment.text) };
  };

  let topic = newTopic(comment.line);
  const steps: (Topic | Mark)[] = [];
  let isInternal = false;
  for (const clause of splitClauses({ text, line: comment.line }, reading)) {
    const mark = MARKS.get(clause.command);
    if (mark) steps.push({ type: mark, line: clause.line });
    else if (COMMANDS.get(clause.command) === "topic") {
      if (topic.command !== "") topic = newTopic(clause.line);
      steps.push(topic);
      isInternal = false;
      nameTopic(topic, clause, reading);
    } else if (clause.command === "internal") {
      if (saysNothing(topic.description)) topic.description.hidden = true;
      else isInternal = true;
    } else if (clause.command === "endinternal") isInternal = false;
    else if (!isInternal) readClause(topic.description, clause, topic.description.hidden ? quietly(reading) : reading);
  }
  const { description } = topic;
  if (topic.command === "" && (!saysNothing(description) || description.groups.length > 0)) steps.push(topic);
  return steps;
}

/** Faults in text that no page shows are not worth a warning. */
const quietly = (reading: Reading): Reading => ({ ...reading, report: () => {}, onUnknown: () => {} });

const TYPED =
  /^\s*(?:(?:const|static|extern|typedef|struct|union|enum|unsigned|signed|long|short|int|char|float|double|void|\w+_t)\b|\w+ *\*)/;

/** Where the name or declaration after `@fn`, `@var` or `@typedef` ends, if a description follows on its line. */
function codeEnd(line: string): number {
  const code = /^[^\uE002\uE003;]*;?/.exec(line)?.[0] ?? "";
  if (code.endsWith(";")) return code.length;
  const [word, rest] = splitWord(code);
  if (/^[^(]{0,200}[\w)] ?\(/.test(code) && !/^\S+ +[A-Z][a-z]* /.test(code.trim()))
    return code.lastIndexOf(")") + 1 || code.length;
  const isProse = !TYPED.test(code) && (/\s/.test(rest) || rest.endsWith("."));
  return isProse ? code.indexOf(word) + word.length : code.length;
}

function nameTopic(topic: Topic, clause: Clause, reading: Reading): void {
  const { command, text, line } = clause;
  const plain = (words: string): string => plainText(readPhrase({ text: words, line }, reading));
  const [word, rest] = splitWord(text);
  let description = "";
  topic.command = command;
  topic.line = line;

  if (command === "name" || command === "mainpage") topic.title = plain(text);
  else if (command === "page" || GROUP_COMMANDS.has(command)) [topic.argument, topic.title] = [word, plain(rest)];
  else if (command === "file") description = /\w\.\w|\//.test(word) || rest === "" ? rest : text;
  else if (command === "fn" || command === "var" || command === "typedef") {
    const end = codeEnd(text);
    [topic.argument, description] = [text.slice(0, end).trim(), text.slice(end)];
  } else {
    topic.argument = /^\s*[\w$:]*(?:\([^()\uE002\uE003]*\))?/.exec(text)?.[0] ?? "";
    description = text.slice(topic.argument.length).replace(/^(?: +["<]?[\w/.-]+\.h[">]?)+ *$/, "");
    topic.argument = topic.argument.trim();
  }
  readClause(topic.description, { command: "", text: description.trim(), line, column: 0 }, reading);
}
