import { posix } from "node:path";
import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import doxygen from "../src/index.js";

/** A project in memory. */
function projectFiles(files, environment = {}) {
  const include = (path) => files[posix.normalize(path)];
  return {
    include,
    readBytes: (path) => include(path) && Buffer.from(include(path)),
    exists: (path) => include(path) !== undefined,
    environment: (name) => environment[name],
    list(folder) {
      const start = folder === "." ? "" : `${folder}/`;
      const inside = Object.keys(files).filter((path) => path.startsWith(start));
      const names = new Set(inside.map((path) => path.slice(start.length).replace(/\/.*/, "/")));
      return names.size > 0 ? [...names].sort() : undefined;
    },
  };
}

const brief = ({ location, code }) => `${location.file}:${location.line} ${code}`;

export function settingsOf(files, path = "Doxyfile", environment = {}) {
  const warnings = [];
  const report = (diagnostic) => warnings.push(brief(diagnostic));
  return { ...doxygen.readSettings(path, { ...projectFiles(files, environment), report }), warnings };
}

/** Builds by the Doxyfile; without one, from the files at the root. */
export async function buildProject(files, { options = {}, join = true } = {}) {
  const settings = files.Doxyfile === undefined ? {} : settingsOf(files);
  const paths = settings.files ?? Object.keys(files).filter((path) => !path.includes("/"));
  const sources = paths.map((path) => ({ path, text: files[path] }));
  const result = await generate({
    inputs: [{ dialect: doxygen, sources, options: { ...settings.options, ...options } }],
    output: { flavour: gfm, join },
    files: projectFiles(files),
  });
  return {
    page: result.files[0].content,
    pages: Object.fromEntries(result.files.map(({ path, content }) => [path, content])),
    entry: (name) => result.entries.find((entry) => entry.name === name),
    warnings: result.diagnostics.map(brief),
  };
}

/** What the comment of a page comes to, below its title. */
export async function pageOf(comment, files = {}, options = {}) {
  const built = await buildProject({ "a.dox": `/** @page p P\n${comment}\n*/`, ...files }, { options, join: false });
  const text = built.pages["pages/p.md"].replace(/^# P\n\n/, "").trim();
  return { ...built, text };
}
