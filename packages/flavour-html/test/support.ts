import { generate } from "@docgenrc/core/build";
import { paragraph } from "@docgenrc/core/plugin";
import flavour from "../src/index.js";

/** Renders the given pages, or the standard layout of the given entries. `files` are those of the project. */
export async function render({ pages, entries = [], options = {}, files = {}, ...info }) {
  const dialect = {
    contract: 1,
    name: "given",
    extensions: [],
    parse: () => entries.map((entry, index) => ({ location: { file: "src/a.h", line: index + 1 }, ...entry })),
    ...(pages && { layOut: (identified) => (typeof pages === "function" ? pages(identified) : pages) }),
  };
  const project = new Map(Object.entries(files));
  const result = await generate({
    ...info,
    inputs: [{ dialect, sources: [{ path: "src/a.h", text: "" }] }],
    output: { flavour, options, pathFromOutput: (path) => `../${path}` },
    files: {
      exists: (path) => project.has(path),
      include: (path) => project.get(path),
      readBytes: (path) => (project.has(path) ? Buffer.from(project.get(path)) : undefined),
    },
  });
  return {
    files: Object.fromEntries(result.files.map(({ path, content }) => [path, Buffer.from(content).toString()])),
    diagnostics: result.diagnostics,
  };
}

export const page = (path, ...blocks) => ({ path, title: path, source: "src/a.h", blocks });

export function mainOf(html) {
  return html.slice(html.indexOf(">", html.indexOf("<main")) + 1, html.indexOf("</main>")).trim();
}

/** The HTML of some blocks, without the page around them, the permalinks and the line ends between tags. */
export async function htmlOf(blocks, more = {}) {
  const { files, diagnostics } = await render({ pages: [page("p", ...blocks)], ...more });
  if (!files["p.html"]) throw new Error(diagnostics[0].message);
  return mainOf(files["p.html"])
    .replace("<h1>p</h1>", "")
    .replace(/<a class="permalink"[^>]*><\/a>/g, "")
    .replace(/>\n+</g, "><")
    .trim();
}

export const htmlOfProse = (...prose) => htmlOf([paragraph(...prose)]);

/** What a data script of the site delivers. */
export function delivered(script) {
  const document = { dispatchEvent: (event) => event.detail };
  return new Function("document", `return ${script}`)(document);
}
