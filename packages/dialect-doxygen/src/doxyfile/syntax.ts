import { posix } from "node:path";
import type { Context, Location } from "@docgenrc/core/plugin";
import type { ProjectTree } from "../project-tree.js";
import { foldersAbove, withoutPlaceholder } from "./paths.js";

/** One item of a setting, without its quotes. */
export interface Value {
  text: string;
  /** A comma, and not a blank, parts it from the item before. */
  followsComma: boolean;
  location: Location;
}

export type Settings = ReadonlyMap<string, readonly Value[]>;

const ASSIGNMENT = /^\s*(@?\w+)\s*(\+?)=/;
/** A quoted item, a bare one with any quoted runs in it, or the start of a comment. */
const ITEM = /"((?:\\"|[^"])*)"?|(?:[^\s,"#]|(?<=\S)#|"(?:\\"|[^"])*"?)+|#/g;
const VARIABLE = /\$\((\w+)\)/g;
const HAS_PLACEHOLDER = /@\w+@|\$\{\w+\}|\$\(\w+\)/;

export const hasPlaceholder = (text: string): boolean => HAS_PLACEHOLDER.test(text);

/** Reads a Doxyfile and those that it includes. */
export class SettingsReader {
  readonly settings = new Map<string, Value[]>();
  private readonly active = new Set<string>();
  private readonly read = new Set<string>();

  constructor(
    private readonly tree: ProjectTree,
    private readonly context: Pick<Context, "report" | "environment">,
  ) {}

  readFile(file: string): void {
    this.active.add(file);
    this.read.add(file);
    const lines = (this.tree.text(file) ?? "").split("\n");
    for (let index = 0; index < lines.length; index++) {
      const [head, key, plus] = ASSIGNMENT.exec(lines[index] ?? "") ?? [];
      if (head === undefined || key === undefined) continue;
      const values = (plus || key === "@INCLUDE_PATH" ? this.settings.get(key) : undefined) ?? [];
      let rest = lines[index]?.slice(head.length).trimEnd() ?? "";
      for (;;) {
        const location = { file, line: index + 1 };
        while (rest.endsWith("\\") && hasOpenQuote(rest)) rest = rest.slice(0, -1) + (lines[++index] ?? "").trim();
        const goesOn = rest.endsWith("\\");
        this.addItems(goesOn ? rest.slice(0, -1) : rest, location, values);
        if (!goesOn) break;
        rest = lines[++index]?.trimEnd() ?? "";
      }
      if (key === "@INCLUDE") for (const value of values) this.readIncluded(value);
      else this.settings.set(key, values);
    }
    this.active.delete(file);
  }

  private addItems(written: string, location: Location, values: Value[]): void {
    const line = written.replace(VARIABLE, (use, name: string) => this.context.environment(name) ?? use);
    for (const { 0: item, 1: quoted, index } of line.matchAll(ITEM)) {
      if (item === "#") return;
      const followsComma = line.slice(Math.max(0, index - 2), index).includes(",");
      const text = quoted ?? item.replace(/^([^"]*)"(.*)"$/, "$1$2");
      if (text !== "") values.push({ text: text.replaceAll('\\"', '"'), followsComma, location });
    }
  }

  private readIncluded({ text, location }: Value): void {
    const name = withoutPlaceholder(text);
    const around = foldersAbove(location.file);
    const searched = (this.settings.get("@INCLUDE_PATH") ?? []).flatMap((value) =>
      around.map((folder) => posix.join(folder, withoutPlaceholder(value.text))),
    );
    const file = [...around, ...searched]
      .map((folder) => posix.join(folder, name))
      .find((path) => this.tree.isFile(path));
    const warn = (code: string, cause: string): void =>
      this.context.report({ code, severity: "warning", location, message: `@INCLUDE ${text} ${cause}` });
    if (file === undefined) warn("missing-include", "is missing, or outside the project; the other settings hold");
    else if (this.active.has(file)) warn("circular-include", "leads in a circle; it is read once");
    else if (!this.read.has(file)) this.readFile(file);
  }
}

function hasOpenQuote(line: string): boolean {
  return (line.match(/(?<!\\)"/g)?.length ?? 0) % 2 === 1;
}
