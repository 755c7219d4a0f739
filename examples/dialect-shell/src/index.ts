import { type Context, defineDialect, type Entry, type Source } from "@docgenrc/core/plugin";
import { firstSentence } from "@docgenrc/core/prose";

const FUNCTION = /^\s*(?:function\s+([\w:.-]+)|([\w:.-]+)\s*\(\))/;
const COMMENT = /^\s*#(?!!)#? ?/;

/** A comment opens with `##`, goes on with `#` lines, and describes the function below it, or else the file. */
function parse({ path, text }: Source, context: Context): Entry[] {
  const lines = text.split("\n");
  const entries: Entry[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (!/^\s*##(?: |$)/.test(lines[index] ?? "")) continue;
    const location = { file: path, line: index + 1 };
    const comment: string[] = [];
    while (COMMENT.test(lines[index] ?? "")) comment.push((lines[index++] ?? "").replace(COMMENT, ""));
    const match = FUNCTION.exec(lines[index] ?? "");
    const name = match?.[1] ?? match?.[2];
    const entry: Entry = { kind: name ? "function" : "file", name, hidden: name?.startsWith("_"), location };
    entries.push({ ...entry, ...readTags(comment, entry, context) });
  }
  return entries;
}

function readTags(comment: string[], { location }: Entry, { report }: Context): Partial<Entry> {
  const found: Required<Pick<Entry, "params" | "returns">> = { params: [], returns: [] };
  const description: string[] = [];
  comment.forEach((line, offset) => {
    const [, tag, word = "", rest = ""] = /^@(\w+) *(\S*) *(.*)/.exec(line) ?? [];
    const here = { ...location, line: location.line + offset };
    if (tag === "arg") found.params.push({ name: word, body: [rest], location: here });
    else if (tag === "exit") found.returns.push({ value: [{ type: "code", text: word }], body: [rest] });
    else description.push(line);
    if (tag && tag !== "arg" && tag !== "exit") {
      report({ code: "unknown-tag", severity: "warning", location: here, message: `@${tag} is kept as text` });
    }
  });
  const markdown = description.join("\n");
  return { ...found, summary: firstSentence(markdown), body: [markdown] };
}

export default defineDialect({
  contract: 1,
  name: "shell",
  extensions: [".sh", ".bash"],
  detect: ({ text }) => text.match(/^## /gm)?.length ?? 0,
  parse,
});
