// The tags of the tools that write Vim's help from annotations: vimcats, lemmy-help, mini.doc and their kin.

import { each } from "../tag-table.js";
import { type AnnotationReader, addLine, addRemark } from "./state.js";

const OPENS_BLOCK = /^(?:\w+\s+)?\[\[$/;
const IN_BACKTICKS = /^`([^`]+)`$/;

const readBrief: AnnotationReader = ({ pending }, text) => {
  pending.isBrief = true;
  if (text !== "[[" && text !== "]]") pending.lines.push(text);
};

/** `@mod name Title`. */
const readModule: AnnotationReader = ({ pending }, text) => {
  pending.isBrief = true;
  const title = text.replace(/^\S+\s*/, "");
  addLine(pending, title);
  if (title !== "") pending.lines.push("");
};

const readExample: AnnotationReader = (state, text, line, tag) => {
  if (text === "]]") return;
  const code = OPENS_BLOCK.test(text) ? "" : (IN_BACKTICKS.exec(text)?.[1] ?? text);
  addRemark(state, "example", code, line, tag);
  if (code === "") state.runsTo = "next tag";
};

/** The code makes text when the help is written. It is never run here, and never shown. */
const skipCode: AnnotationReader = (state, text, line) => {
  state.continued = { lines: [], line };
  state.runsTo = text === "" ? "next tag" : "blank line";
};

const readCommand: AnnotationReader = (state, text, line, tag) => {
  addRemark(state, "paragraph", text.replace(/^:?\w\S*/, "`$&`"), line, tag);
};

export const HELP_TAGS: [string, AnnotationReader][] = [
  ["brief", readBrief],
  ["mod", readModule],
  ...each("usage example", readExample),
  ...each<AnnotationReader>("text comment", ({ pending }, text) => addLine(pending, text)),
  ["command", readCommand],
  ["eval", skipCode],
  ...each("toc toc_entry tag divider export signature config", () => {}),
];
