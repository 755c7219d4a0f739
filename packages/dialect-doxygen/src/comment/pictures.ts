import { posix } from "node:path";
import { matchAt, putCode } from "@docgenrc/comment-prose";
import { code, type Prose, paragraph, relativeUrl } from "@docgenrc/core/plugin";
import { enclosedBy } from "./conditions.js";
import { fileStateOf } from "./file-state.js";
import { takeFile } from "./included.js";
import type { CommandReader, DoxygenReader } from "./reader.js";

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;

/** The way from the source to a picture. Undefined if it is missing, which has been reported. */
function findPicture(reader: DoxygenReader, start: number, name: string): string | undefined {
  if (NOT_RELATIVE.test(name)) return name;
  const { file } = reader.state;
  const fileState = fileStateOf(file);
  const [source = file.path] = fileState.including;
  const beside = posix.join(posix.dirname(file.path), name);
  const path = fileState.tree.isFile(beside) ? beside : fileState.find(name, file.options.imagePath);
  if (path !== undefined) return relativeUrl(source, path);
  reader.warn("missing-image", start, `the picture ${name} is not in the project; it is left out`);
  return undefined;
}

/** For a picture in Markdown or HTML. Unless the project says where its pictures are, the address stays as written. */
export function pictureUrl(reader: DoxygenReader, start: number, written: string): string | undefined {
  if (!reader.state.file.options.imagePath || /[?#%]/.test(written)) return written;
  return findPicture(reader, start, written);
}

const IMAGE = /(?:\{([^{}\n]{0,100})\})?[ \t]+(html|latex|rtf|docbook|xml)[ \t]+(?:"([^"\n]+)"|(\S+))/iy;
const CAPTION = /(?: *\{[^{}\n]{0,100}\})?(?: +"((?:\\"|[^"\n])*)")?(?: +(?:width|height)=\S+)*/y;

function takeCaption(reader: DoxygenReader): string {
  const caption = matchAt(CAPTION, reader.text, reader.at)?.[1] ?? "";
  reader.at = CAPTION.lastIndex;
  return caption.replaceAll('\\"', '"');
}

function addCaption(reader: DoxygenReader, start: number, caption: string): void {
  if (caption === "") return;
  const words: Prose[number] = { type: "emphasis", content: reader.phrase(caption, start) };
  if (reader.depth === 0) reader.flow.addBlock(paragraph(words));
  else {
    reader.flow.addText(" ");
    reader.flow.addPiece(words);
  }
}

export const readImage: CommandReader = (reader, start) => {
  const [, flags, format, quoted, bare = ""] = matchAt(IMAGE, reader.text, reader.at) ?? [];
  if (format === undefined) {
    reader.warn("missing-image", start, "@image needs a format, such as html, and a file; it is shown as text");
    return;
  }
  reader.at = IMAGE.lastIndex;
  const caption = takeCaption(reader);
  reader.drop(start, reader.at);
  if (format.toLowerCase() !== "html") return;
  const name = quoted ?? bare;
  const url = findPicture(reader, start, name);
  const picture: Prose[number] = url === undefined ? code(name) : { type: "image", url, alt: caption || name };
  const isInline = flags?.includes("inline") === true;
  if (isInline || reader.depth > 0) reader.flow.addPiece(picture);
  else reader.flow.addBlock(paragraph(picture));
  if (!isInline) addCaption(reader, start, caption);
};

const languageOfDiagram = (command: string): string => (command.includes("uml") ? "plantuml" : command.slice(0, 3));

/** No program is run, so a diagram is shown as its source. */
export const readDiagram: CommandReader = (reader, start, name) => {
  const caption = takeCaption(reader);
  const [source, end] = enclosedBy(reader, start, name, name === "startuml" ? "enduml" : `end${name}`) ?? [];
  if (source === undefined || end === undefined) return;
  putCode(reader, start, end, source, languageOfDiagram(name));
  addCaption(reader, start, caption);
};

export const readDiagramFile: CommandReader = (reader, start, name) => {
  const included = takeFile(reader, start, name, `.${name.slice(0, 3)}`);
  if (!included) return;
  const caption = takeCaption(reader);
  putCode(reader, start, reader.at, included.text, languageOfDiagram(name));
  addCaption(reader, start, caption);
};
