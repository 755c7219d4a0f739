// `\~french` starts text in one language, and `\~` text for all.

import { matchAt } from "@docgenrc/comment-prose";
import type { DoxygenReader } from "./reader.js";

const LANGUAGES = [
  "afrikaans arabic armenian brazilian bulgarian catalan chinese croatian czech danish dutch english esperanto farsi",
  "finnish french german greek hindi hungarian indonesian italian japanese korean latvian lithuanian macedonian",
  "norwegian persian polish portuguese romanian russian serbian slovak slovene spanish swedish turkish ukrainian",
  "vietnamese",
].flatMap((line) => line.split(" "));

const MARKER = String.raw`[@\\]~(?:((?:${LANGUAGES.join("|")})(?:-[a-z]+)?)\b|(?!\S)) *`;
const MARKER_HERE = new RegExp(MARKER, "iy");
const NEXT_MARKER = new RegExp(MARKER, "gi");

/** The project's language; else English; else the first that the comment has, so that it is never left blank. */
function chooseLanguage({ text, state }: DoxygenReader): string {
  const written = Array.from(text.matchAll(new RegExp(MARKER, "gi")), (match) => match[1]?.toLowerCase());
  const wanted = [state.file.options.language?.toLowerCase(), "english"];
  return [...wanted, ...written].find((language) => language && written.includes(language)) ?? "";
}

/** Passes over the marker at `start`, and over its text if that is in another language. False if there is no marker. */
export function readLanguageMarker(reader: DoxygenReader, start: number): boolean {
  const { text, state } = reader;
  const [marker, language] = matchAt(MARKER_HERE, text, start) ?? [];
  if (marker === undefined) return false;
  state.language ??= chooseLanguage(reader);
  const end = start + marker.length;
  if (language === undefined || language.toLowerCase() === state.language) reader.drop(start, end);
  else {
    const next = matchAt(NEXT_MARKER, text, end)?.index ?? text.length;
    reader.drop(start, start + text.slice(start, next).trimEnd().length);
  }
  return true;
}
