import { namedLineAt } from "@docgenrc/c-docs";
import { addDeprecation, addTag, matchAt } from "@docgenrc/comment-prose";
import { text as literal } from "@docgenrc/core/plugin";
import { type Annotation, appendWords, directionOf, readAnnotations, wordsOf } from "./annotations.js";
import type { Clause, GtkDocReader } from "./reader.js";

const shortTag = (name: string, label: string): Clause => ({ kind: "short-tag", finish: addTag(name, label) });

const SINCE = shortTag("since", "Since");
const STABILITY = shortTag("stability", "Stability");

const SECTION_FIELDS = new Map<string, Clause>([
  // The head has it already.
  ["title", { kind: "param", finish() {} }],
  [
    "short_description",
    {
      kind: "param",
      finish(description, blocks) {
        description.brief = blocks[0]?.type === "prose" ? blocks[0].prose : undefined;
        description.body.unshift(...blocks);
      },
    },
  ],
  ["see_also", shortTag("see", "See also")],
  ["stability", STABILITY],
  ["include", shortTag("include", "Include")],
  ["section_id", { kind: "param", finish() {} }],
]);

/** The annotations that follow at `at`, which the reader passes over. They are kept in the entry's `data` too. */
export function takeAnnotations(
  reader: GtkDocReader,
  start: number,
  at: number,
  key: string,
  clause: (annotations: Annotation[]) => Clause,
): void {
  const { annotations, unknown, end } = readAnnotations(reader.text, at);
  reader.startClause(start, end, clause(annotations));
  if (unknown !== "") reader.flow.addPiece(literal(unknown.trimEnd()));
  if (annotations.length === 0) return;
  const written = annotations.map(({ name, options }) => [name, ...options].join(" "));
  reader.state.annotations.push({ of: key, annotations: written });
}

/** `@name: text` */
export function readParam(reader: GtkDocReader, start: number): boolean {
  const { text, state } = reader;
  const named = namedLineAt(text, start, state.subject);
  if (!named?.hasColon) return false;
  const { names, end } = named;
  const [first = ""] = names;
  const isFurtherDown = state.isBelowParams;
  if (state.isSection) {
    const field = SECTION_FIELDS.get(first.toLowerCase()) ?? (isFurtherDown ? undefined : shortTag(first, first));
    if (field) reader.startClause(start, end, field);
    return field !== undefined;
  }
  const isResult = /^returns?$/i.test(first);
  if ((isFurtherDown || isResult) && !names.some((name) => state.subject.has(name))) {
    // Among the parameters it ends as they do, at a blank line.
    const kind = isFurtherDown ? "long-tag" : "param";
    if (isResult) takeAnnotations(reader, start, end, "returns", (found) => ({ ...returnClause(found), kind }));
    return isResult;
  }

  const location = reader.locate(start);
  takeAnnotations(reader, start, end, `@${first}`, (annotations) => ({
    kind: "param",
    finish({ params }, body) {
      const direction = directionOf(annotations);
      appendWords(body, wordsOf(annotations, direction === "out" || direction === "in,out"));
      for (const name of names) params.push({ name, direction, body, location });
    },
  }));
  return true;
}

const returnClause = (annotations: Annotation[]): Clause => ({
  kind: "long-tag",
  finish({ returns }, body) {
    appendWords(body, wordsOf(annotations, true));
    if (body.length > 0) returns.push({ body });
  },
});

const TAG = /(returns?(?: value)?|deprecated|since|stability)[ \t]*:(?!:)/iy;
const VERSION = /[ \t]*(\d+(?:\.\w+)+|\d+(?=:))(?:[:.]|(?!\S))/y;

/** `Returns:`, `Deprecated:`, `Since:` and `Stability:` */
export function readTagLine(reader: GtkDocReader, start: number): boolean {
  const { text, state } = reader;
  const name = matchAt(TAG, text, start)?.[1]?.toLowerCase();
  if (name === undefined || (reader.clause.kind === "param" && state.subject.hasMembers)) return false;
  const end = TAG.lastIndex;
  if (name === "since") reader.startClause(start, end, SINCE);
  else if (name === "stability") reader.startClause(start, end, STABILITY);
  else if (name !== "deprecated") takeAnnotations(reader, start, end, "returns", returnClause);
  else {
    const version = matchAt(VERSION, text, end);
    reader.startClause(start, end + (version?.[0].length ?? 0), deprecation(version?.[1]));
  }
  return true;
}

const deprecation = (version: string | undefined): Clause => ({
  kind: "long-tag",
  finish: (description, blocks) => addDeprecation(description, blocks, version),
});
