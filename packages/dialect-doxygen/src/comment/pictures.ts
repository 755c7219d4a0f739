import { posix } from "node:path";
import { matchAt, putCode } from "@docgenrc/comment-prose";
import { code, type Prose, paragraph, relativeUrl } from "@docgenrc/core/plugin";
import type { CommandReader } from "./commands.js";
import { enclosedBy } from "./conditions.js";
import { stateOf } from "./file-state.js";
import { takeFile } from "./included.js";
import type { Tokeniser } from "./tokeniser.js";

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;

/** The way from the source to a picture. Undefined if it is missing, which has been reported. */
function findPicture(tokeniser: Tokeniser, start: number, name: string): string | undefined {
  if (NOT_RELATIVE.test(name)) return name;
  const { file } = tokeniser.reading;
  const state = stateOf(file);
  const [source = file.path] = state.including;
  const beside = posix.join(posix.dirname(file.path), name);
  const path = state.tree.isFile(beside) ? beside : state.find(name, file.options.imagePath);
  if (path !== undefined) return relativeUrl(source, path);
  tokeniser.warn("missing-image", start, `the picture ${name} is not in the project; it is left out`);
  return undefined;
}

/** For a picture in Markdown or HTML. Unless the project says where its pictures are, the address stays as written. */
export function pictureUrl(tokeniser: Tokeniser, start: number, written: string): string | undefined {
  if (!tokeniser.reading.file.options.imagePath || /[?#%]/.test(written)) return written;
  return findPicture(tokeniser, start, written);
}

const IMAGE = /(?:\{([^{}\n]{0,100})\})? +(html|latex|rtf|docbook|xml) +(?:"([^"\n]+)"|(\S+))/iy;
const CAPTION = /(?: *\{[^{}\n]{0,100}\})?(?: +"((?:\\"|[^"\n])*)")?(?: +(?:width|height)=\S+)*/y;

function takeCaption(tokeniser: Tokeniser): string {
  const caption = matchAt(CAPTION, tokeniser.text, tokeniser.at)?.[1] ?? "";
  tokeniser.at = CAPTION.lastIndex;
  return caption.replaceAll('\\"', '"');
}

function addCaption(tokeniser: Tokeniser, start: number, caption: string): void {
  if (caption === "") return;
  const words: Prose[number] = { type: "emphasis", content: tokeniser.phrase(caption, start) };
  if (tokeniser.depth === 0) tokeniser.flow.addBlock(paragraph(words));
  else {
    tokeniser.flow.addText(" ");
    tokeniser.flow.addPiece(words);
  }
}

export const readImage: CommandReader = (tokeniser, start) => {
  const [, flags, format, quoted, bare = ""] = matchAt(IMAGE, tokeniser.text, tokeniser.at) ?? [];
  if (format === undefined) {
    tokeniser.warn("missing-image", start, "@image needs a format, such as html, and a file; it is shown as text");
    return;
  }
  tokeniser.at = IMAGE.lastIndex;
  const caption = takeCaption(tokeniser);
  tokeniser.drop(start, tokeniser.at);
  if (format.toLowerCase() !== "html") return;
  const name = quoted ?? bare;
  const url = findPicture(tokeniser, start, name);
  const picture: Prose[number] = url === undefined ? code(name) : { type: "image", url, alt: caption || name };
  const isInline = flags?.includes("inline") === true;
  if (isInline || tokeniser.depth > 0) tokeniser.flow.addPiece(picture);
  else tokeniser.flow.addBlock(paragraph(picture));
  if (!isInline) addCaption(tokeniser, start, caption);
};

const languageOfDiagram = (command: string): string => (command.includes("uml") ? "plantuml" : command.slice(0, 3));

/** No program is run, so a diagram is shown as its source. */
export const readDiagram: CommandReader = (tokeniser, start, name) => {
  const caption = takeCaption(tokeniser);
  const [source, end] = enclosedBy(tokeniser, start, name, name === "startuml" ? "enduml" : `end${name}`) ?? [];
  if (source === undefined || end === undefined) return;
  putCode(tokeniser, start, end, source, languageOfDiagram(name));
  addCaption(tokeniser, start, caption);
};

export const readDiagramFile: CommandReader = (tokeniser, start, name) => {
  const included = takeFile(tokeniser, start, name, `.${name.slice(0, 3)}`);
  if (!included) return;
  const caption = takeCaption(tokeniser);
  putCode(tokeniser, start, tokeniser.at, included.text, languageOfDiagram(name));
  addCaption(tokeniser, start, caption);
};
