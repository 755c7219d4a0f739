import { emptyDescription, type Subject, type Topic } from "@docgenrc/c-docs";
import { readDeclaration } from "@docgenrc/c-syntax";
import { matchAt } from "@docgenrc/comment-prose";
import type { Block } from "@docgenrc/core/plugin";
import { dedent, plainText } from "@docgenrc/core/prose";
import { endClause, startLabelled } from "./clauses.js";
import { languageOf, takeFile } from "./included.js";
import { endHiding } from "./marks.js";
import { targetName } from "./names.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { splitWord } from "./text.js";

type About = Omit<Subject, "line" | "description"> | Omit<Topic, "line" | "description">;

/** From here the comment is about something else. `words` are those of its description that share the command's line. */
function turnTo(reader: DoxygenReader, start: number, about: About, words = ""): void {
  const { state } = reader;
  while (state.suspended?.at(-1)?.command === "internal") endHiding(reader, reader.at, "endinternal");
  endClause(reader, start);
  state.closeSubject();
  if (state.subject) state.description = emptyDescription(state.comment.text);
  state.subject = { ...about, line: reader.locate(start).line, description: state.description };
  state.parts.push(state.subject);
  const prose = words === "" ? [] : reader.phrase(words, start);
  if (prose.length > 0) reader.flow.addBlock({ type: "prose", prose });
}

const topic = (kind: Topic["kind"], name?: string, title?: string, isDefinition = false): About => ({
  type: "topic",
  kind,
  name,
  title,
  isDefinition,
});

const titleOf = (reader: DoxygenReader, start: number, written: string): string | undefined =>
  plainText(reader.phrase(written, start)) || undefined;

export const readFile: CommandReader = (reader, start) => {
  const line = reader.takeLine();
  const [word, rest] = splitWord(line);
  turnTo(reader, start, topic("file"), /\w\.\w|\//.test(word) || rest === "" ? rest : line);
};

/** Which of several main pages is the one is settled when all files are read. */
export const mainPageKey = (path: string): string => `main page ${path}`;

export function startPage(reader: DoxygenReader, start: number, key: string, written: string, untitled: string): void {
  turnTo(reader, start, topic("page", key, titleOf(reader, start, written) ?? untitled));
}

export const readMainPage: CommandReader = (reader, start) => {
  const written = reader.takeLine().replace(/^ *notitle *$/, "");
  startPage(reader, start, mainPageKey(reader.state.file.path), written, "Overview");
};

/** The tag that holds the file of an example's page. */
export const EXAMPLE_FILE = "example-file";
const NAMES_FILE = /(?:\{\w*\})?[ \t]+"?([\w./+-]+\.\w+)"?(?=\s|$)/y;

/** Many write it as a label over code, and name no file. */
export const readExample: CommandReader = (reader, start, command) => {
  const name = matchAt(NAMES_FILE, reader.text, reader.at)?.[1];
  const included = name === undefined ? undefined : takeFile(reader, start, command);
  if (name === undefined) startLabelled(reader, start, command, [{ type: "text", text: "Example" }]);
  if (name === undefined || !included) return;
  reader.skip(start, reader.at);
  turnTo(reader, start, topic("page", name, name));
  const source: Block = { type: "code-block", text: dedent(included.text), language: languageOf(included.path) };
  reader.state.closingTag = { name: EXAMPLE_FILE, label: "", body: [source] };
};

export const readSubheading: CommandReader = (reader, start) =>
  turnTo(reader, start, topic("subheading", undefined, titleOf(reader, start, reader.takeLine())));

/** A key, and then a title. */
export const keyed =
  (kind: "page" | "group"): CommandReader =>
  (reader, start, command) => {
    const [key, written] = splitWord(reader.takeLine());
    const title = titleOf(reader, start, written);
    turnTo(reader, start, key === "" ? topic("text") : topic(kind, key, title, command === "defgroup"));
  };

/** A name, and perhaps the header that holds it. `kind` is that of the entry to make if the source lacks it. */
export const named =
  (kind: string): CommandReader =>
  (reader, start, command) => {
    const line = reader.takeLine();
    const code = /^\s*[\w$:]*(?:\([^()`]*\))?/.exec(line)?.[0] ?? "";
    const words = line.slice(code.length).replace(/^(?: +["<]?[\w/.-]+\.h[">]?)+ *$/, "");
    turnTo(reader, start, subject(command, kind, code.trim()), words);
  };

/** A name or a whole declaration. */
export const declared =
  (kind: string): CommandReader =>
  (reader, start, command) => {
    const line = reader.takeLine();
    const end = codeEnd(line);
    turnTo(reader, start, subject(command, kind, line.slice(0, end).trim()), line.slice(end));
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
