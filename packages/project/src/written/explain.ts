import { count, type Model, printable } from "@docgenrc/core/build";
import { groupBy } from "@docgenrc/core/plugin";
import { folderOf } from "../discover/paths.js";

const MAX_PLACES = 4;

/** Says which written pages gave text, if any did. With `verbose`, each file has a line. */
export function explainWritten({ entries }: Model, verbose = false): string | undefined {
  const files = entries.flatMap(({ describedAt, hidden }) => (describedAt && !hidden ? describedAt.file : []));
  if (files.length === 0) return undefined;
  const byFile = [...groupBy(files, (file) => file)].sort(([, a], [, b]) => b.length - a.length);
  const places = [...groupBy(byFile, ([file]) => folderOf(file))].flatMap(([folder, inFolder]) =>
    folder !== "" && inFolder.length > 2
      ? `${count(inFolder.length, "file")} in ${folder}`
      : inFolder.map(([file]) => file),
  );
  const more = places.length > MAX_PLACES ? ", and others" : "";
  const summary = `Took the text of ${count(files.length, "name")} from ${places.slice(0, MAX_PLACES).join(", ")}${more}.`;
  const details = verbose ? byFile.map(([file, names]) => `  ${file}: ${count(names.length, "name")}`) : [];
  return [summary, ...details].map(printable).join("\n");
}
