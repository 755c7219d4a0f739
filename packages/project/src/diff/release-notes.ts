import { listOf } from "@docgenrc/core/build";
import { groupBy } from "@docgenrc/core/plugin";
import { type Change, INSERTED } from "./change.js";
import { codeSpan, writeLine } from "./words.js";

const HEADINGS = new Map<Change["category"], string>([
  ["breaking", "Breaking"],
  ["deprecated", "Deprecated"],
  ["added", "Added"],
]);
/** A change that is made in this many places is told once, above the headers and modules. */
const MIN_REPEATS = 3;
/** Of more fields that a change moves, only the number is told. */
const MAX_NAMED_MOVES = 3;

/** The changes as Markdown for release notes: by category, then by header or module, then by type. */
export function releaseNotes(changes: readonly Change[]): string {
  const parts = [...HEADINGS].flatMap(([category, heading]) => {
    const own = changes.filter((change) => change.category === category);
    return own.length > 0 ? [`## ${heading}`, ...writeCategory(own)] : [];
  });
  return `${parts.length > 0 ? parts.join("\n\n") : "No change in the public API."}\n`;
}

function writeCategory(changes: Change[]): string[] {
  const patterns = groupBy(changes, ({ pattern }) => pattern);
  const repeats = [...patterns].filter(([pattern, like]) => pattern && like.length >= MIN_REPEATS);
  const repeated = new Set(repeats.flatMap(([, like]) => like));
  const repeatItems = repeats.map(([pattern, like]) => `- ${pattern} in ${namesOf(like)}.`);
  const places = groupBy(
    changes.filter((change) => !repeated.has(change)),
    ({ module, location }) => module ?? location.file,
  );
  const sections = [...places].flatMap(([place, own]) => [`### ${codeSpan(place)}`, writePlace(own).join("\n")]);
  return repeatItems.length > 0 ? [repeatItems.join("\n"), ...sections] : sections;
}

/** The names of the top level, and then one item for each type. */
function writePlace(changes: Change[]): string[] {
  const byType = groupBy(changes, ({ parent }) => parent);
  const lines = writeSentences(byType.get(undefined) ?? []).map((sentence) => `- ${sentence}`);
  for (const [type, members] of byType) {
    if (type === undefined) continue;
    const sentences = writeSentences(members);
    const moves = writeMoves(members);
    if (sentences.length === 1) lines.push(`- ${sentences[0]}${moves && ` This moves ${moves}.`}`);
    else
      lines.push(
        `- In ${codeSpan(type)}${moves && `, where these changes move ${moves}`}:`,
        ...sentences.map((sentence) => `  - ${sentence}`),
      );
  }
  return lines;
}

/** Changes of one sort share a sentence, and so do the new names of which there is nothing to say. */
function writeSentences(changes: Change[]): string[] {
  const groups = groupBy(changes, (change) => {
    if (change.renamedTo && change.parent) return "renamed";
    if (change.isRemoval) return "removed";
    if (change.cause === INSERTED) return "inserted";
    return change.cause || change.text?.length ? change : "bare";
  });
  return [...groups].map(([key, like]) => {
    const [first] = like;
    const names = namesOf(like);
    if (key === "bare" || !first) return names;
    if (like.length === 1) return first.cause ? `${names} ${first.cause}.` : `${names}: ${writeLine(first.text ?? [])}`;
    if (key !== "renamed") return `${names} were ${key}.`;
    return `Renamed: ${listOf(like.map((change) => `${namesOf([change])} to ${codeSpan(lastPart(change.renamedTo))}`))}.`;
  });
}

const lastPart = (name = ""): string => name.slice(name.lastIndexOf(".") + 1);

function namesOf(changes: Change[]): string {
  return listOf(changes.map(({ name, accepted }) => codeSpan(name) + (accepted ? " (accepted)" : "")));
}

function writeMoves(changes: Change[]): string {
  const moved = [...new Set(changes.flatMap(({ moves = [] }) => moves))];
  return moved.length > MAX_NAMED_MOVES ? `${moved.length} other fields` : listOf(moved.map(codeSpan));
}
