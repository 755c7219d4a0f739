import { UsageError } from "@docgenrc/core/build";
import { type Dialect, describeError, type Report } from "@docgenrc/core/plugin";
import type { Declaration } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";
import { installCommand } from "../plugins/ours.js";
import { isHeader } from "./paths.js";

/** A dialect that discovery may choose. It is loaded only once it has to be asked something. */
export interface InstalledDialect extends Declaration {
  plugin?: Dialect | undefined;
  /** Gives undefined if it fails, which is reported once. */
  load(): Promise<Dialect | undefined>;
}

export const readsHeaders = ({ extensions }: Pick<Declaration, "extensions">): boolean => extensions.some(isHeader);

/** The installed dialects that can recognise their comments, and the fallback. With a name, only that dialect. */
export async function findDialects(
  { pluginRoot: root, declarations: all }: { pluginRoot: string; declarations: Declaration[] },
  named: string | undefined,
  report: Report,
): Promise<InstalledDialect[]> {
  const declarations = all.filter(
    ({ name, packageName }) => named === undefined || name === named || packageName === named,
  );
  const installed = declarations.map((declaration) => withLoader(declaration, root, named ? () => {} : report));
  // Only the plugin itself can say what a package leaves undeclared.
  await Promise.all(installed.map((dialect) => (dialect.marks || dialect.fallback ? undefined : dialect.load())));
  if (named !== undefined) return installed;
  const usable = installed.filter(({ marks, fallback, plugin }) => marks || fallback || plugin?.detect);
  if (usable.length > 0) return usable;
  throw new UsageError(
    `no installed dialect can recognise its comments; name one with --dialect, or run: ${installCommand("docgenrc")}`,
  );
}

function withLoader(declaration: Declaration, root: string, report: Report): InstalledDialect {
  let loading: Promise<Dialect | undefined> | undefined;
  const load = async (): Promise<Dialect | undefined> => {
    try {
      dialect.plugin = (await loadPlugin("dialect", dialect.name, root)).plugin;
      dialect.extensions = dialect.plugin.extensions;
    } catch (error) {
      report({ code: "plugin-failed", severity: "warning", message: describeError(error) });
    }
    return dialect.plugin;
  };
  const dialect: InstalledDialect = { ...declaration, load: () => (loading ??= load()) };
  return dialect;
}
