import { appendFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";

/** Libraries that are bundled into a package, to keep it small and quick to start, must bring their licences along. */
export const bundledLicences: Plugin = {
  name: "bundled-licences",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
      );
      const notices = [...new Set(folders)].sort().map((folder) => {
        const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        if (!licence) throw new Error(`${folder} is bundled, but has no licence file`);
        return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(folder, licence), "utf8")}`;
      });
      if (notices.length === 0) return;
      mkdirSync("dist", { recursive: true });
      appendFileSync("dist/THIRD-PARTY-NOTICES.txt", `${notices.join("\n\n")}\n\n`);
    });
  },
};
