import { DEFAULT_OUTPUT } from "../config/schema.js";
import { findPackage, installedPlugins } from "../plugins/locate.js";

const NEXT_BEST = ["kramdown", "pandoc", "html", "text"];

/** The flavour of a run that names none: gfm, or else the nearest thing that is installed. */
export function defaultFlavour(root: string): string {
  const { flavour } = DEFAULT_OUTPUT;
  if (findPackage(`@docgenrc/flavour-${flavour}`, root)) return flavour;
  const installed = installedPlugins("flavour", root).map(({ name }) => name);
  return [flavour, ...NEXT_BEST].find((name) => installed.includes(name)) ?? installed[0] ?? flavour;
}
