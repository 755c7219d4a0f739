import { commit, git } from "./git.js";
import { workspace } from "./workspace.js";

const OPEN = "/** Opens the sluice. */\nint weir_open(void);\n";
const GATE = (more) => `/** A gate. */\nstruct gate {\n  int width; /**< In metres. */\n${more}};\n`;
export const EELS = "/** Counts the eels. */\nint weir_eels(void);\n";

/** A repository with four releases and a pre-release. `weir_open` moves to another header in the last. */
export function releasedProject(files = {}) {
  const folder = workspace({ ".gitignore": "site/\n", ...files });
  const steps = {
    "v1.0.0": OPEN + GATE(""),
    "v1.9.0": OPEN + GATE("") + EELS,
    "v1.9.1": OPEN + GATE("  int depth; /**< In feet. */\n") + EELS,
    "v1.10.0-rc1": `${OPEN}/** Only a trial. */\nint weir_trial(void);\n`,
    "v1.10.0": `${GATE("  int depth; /**< In feet. */\n") + EELS}/** Clears it.\n * @since 0.9 */\nint weir_weed(void);\n`,
  };
  for (const [tag, text] of Object.entries(steps)) {
    folder.write("include/weir.h", text);
    if (tag === "v1.10.0") folder.write("include/sluice.h", OPEN);
    commit(folder, tag);
  }
  git(folder, "remote", "add", "origin", "https://github.com/example/weir.git");
  return folder;
}

export const buildSite = (folder, ...more) =>
  folder.run("docgen", ["--flavour", "html", "--out", "site", "--versions", "v*", ...more]);
