import { emptyDescription, type Subject, type Topic } from "@docgenrc/c-docs";
import { readDeclaration } from "@docgenrc/c-syntax";
import { dedent, matchAt } from "@docgenrc/comment-prose";
import type { Block } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { endClause, startLabelled } from "./clauses.js";
import type { CommandReader } from "./commands.js";
import { languageOf, takeFile } from "./included.js";
import { endHiding } from "./marks.js";
import { targetName } from "./names.js";
import { splitWord } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

type About = Omit<Subject, "line" | "description"> | Omit<Topic, "line" | "description">;

/** From here the comment is about something else. `words` are those of its description that share the command's line. */
function turnTo(tokeniser: Tokeniser, start: number, about: About, words = ""): void {
  const { reading } = tokeniser;
  while (reading.suspended?.at(-1)?.command === "internal") endHiding(tokeniser, tokeniser.at, "endinternal");
  endClause(tokeniser, start);
  reading.closeSubject();
  if (reading.subject) reading.description = emptyDescription(reading.comment.text);
  reading.subject = { ...about, line: tokeniser.locate(start).line, description: reading.description };
  reading.parts.push(reading.subject);
  const prose = words === "" ? [] : tokeniser.phrase(words, start);
  if (prose.length > 0) tokeniser.flow.addBlock({ type: "prose", prose });
}

const topic = (kind: Topic["kind"], name?: string, title?: string, isDefinition = false): About => ({
  type: "topic",
  kind,
  name,
  title,
  isDefinition,
});

const titleOf = (tokeniser: Tokeniser, start: number, written: string): string | undefined =>
  plainText(tokeniser.phrase(written, start)) || undefined;

export const readFile: CommandReader = (tokeniser, start) => {
  const line = tokeniser.takeLine();
  const [word, rest] = splitWord(line);
  turnTo(tokeniser, start, topic("file"), /\w\.\w|\//.test(word) || rest === "" ? rest : line);
};

/** Which of several main pages is the one is settled when all files are read. */
export const mainPageKey = (path: string): string => `main page ${path}`;

export function startPage(tokeniser: Tokeniser, start: number, key: string, written: string, untitled: string): void {
  turnTo(tokeniser, start, topic("page", key, titleOf(tokeniser, start, written) ?? untitled));
}

export const readMainPage: CommandReader = (tokeniser, start) => {
  const written = tokeniser.takeLine().replace(/^ *notitle *$/, "");
  startPage(tokeniser, start, mainPageKey(tokeniser.reading.file.path), written, "Overview");
};

/** The tag that holds the file of an example's page. */
export const EXAMPLE_FILE = "example-file";
const NAMES_FILE = /(?:\{\w*\})? +"?([\w./+-]+\.\w+)"?(?=\s|$)/y;

/** Many write it as a label over code, and name no file. */
export const readExample: CommandReader = (tokeniser, start, command) => {
  const name = matchAt(NAMES_FILE, tokeniser.text, tokeniser.at)?.[1];
  const included = name === undefined ? undefined : takeFile(tokeniser, start, command);
  if (name === undefined) startLabelled(tokeniser, start, command, [{ type: "text", text: "Example" }]);
  if (name === undefined || !included) return;
  tokeniser.skip(start, tokeniser.at);
  turnTo(tokeniser, start, topic("page", name, name));
  const source: Block = { type: "code-block", text: dedent(included.text), language: languageOf(included.path) };
  tokeniser.reading.closingTag = { name: EXAMPLE_FILE, label: "", body: [source] };
};

export const readSubheading: CommandReader = (tokeniser, start) =>
  turnTo(tokeniser, start, topic("subheading", undefined, titleOf(tokeniser, start, tokeniser.takeLine())));

/** A key, and then a title. */
export const keyed =
  (kind: "page" | "group"): CommandReader =>
  (tokeniser, start, command) => {
    const [key, written] = splitWord(tokeniser.takeLine());
    const title = titleOf(tokeniser, start, written);
    turnTo(tokeniser, start, key === "" ? topic("text") : topic(kind, key, title, command === "defgroup"));
  };

/** A name, and perhaps the header that holds it. `kind` is that of the entry to make if the source lacks it. */
export const named =
  (kind: string): CommandReader =>
  (tokeniser, start, command) => {
    const line = tokeniser.takeLine();
    const code = /^\s*[\w$:]*(?:\([^()`]*\))?/.exec(line)?.[0] ?? "";
    const words = line.slice(code.length).replace(/^(?: +["<]?[\w/.-]+\.h[">]?)+ *$/, "");
    turnTo(tokeniser, start, subject(command, kind, code.trim()), words);
  };

/** A name or a whole declaration. */
export const declared =
  (kind: string): CommandReader =>
  (tokeniser, start, command) => {
    const line = tokeniser.takeLine();
    const end = codeEnd(line);
    turnTo(tokeniser, start, subject(command, kind, line.slice(0, end).trim()), line.slice(end));
  };

function subject(command: string, kind: string, code: string): About {
  const written = /\s/.test(code) ? code : undefined;
  const declaration = command === "def" ? `#define ${code}` : written;
  return { type: "subject", name: subjectName(command, code) || undefined, kind, declaration };
}

function subjectName(command: string, code: string): string | undefined {
  const scoped = /^[\w$:.]*(?=$|\()|(?<![\w$])[\w$]+::[\w$]+/.exec(code)?.[0];
  if (scoped !== undefined) return targetName(scoped);
  const lacksKeyword = command === "typedef" && !code.startsWith("typedef");
  return readDeclaration(lacksKeyword ? `typedef ${code}` : code)?.name;
}

const TYPED =
  /^\s*(?:(?:const|static|extern|typedef|struct|union|enum|unsigned|signed|long|short|int|char|float|double|void|\w+_t)\b|\w+ *\*)/;

/** Where the name or declaration ends, if a description follows on its line. */
function codeEnd(line: string): number {
  const code = /^[^`;]*;?/.exec(line)?.[0] ?? "";
  if (code.endsWith(";")) return code.length;
  const [word, rest] = splitWord(code);
  if (/^[^(]{0,200}[\w)] ?\(/.test(code) && !/^\S+ +[A-Z][a-z]* /.test(code.trim()))
    return code.lastIndexOf(")") + 1 || code.length;
  const isProse = !TYPED.test(code) && (/\s/.test(rest) || rest.endsWith("."));
  return isProse ? code.indexOf(word) + word.length : code.length;
}
