import { pathToFileURL } from "node:url";
import { describeError, suggest, UsageError } from "@docgenrc/core/build";
import { CONTRACT, type Dialect, type Flavour } from "@docgenrc/core/plugin";
import { lendPackagesTo } from "./lend-packages.js";
import { installedPlugins, isPath, locatePlugin, type PluginKind } from "./locate.js";
import { installCommand, PUBLISHED } from "./ours.js";

interface Plugins {
  dialect: Dialect;
  flavour: Flavour;
}

const REQUIRED: Record<PluginKind, Record<string, "string" | "function" | "array">> = {
  dialect: { name: "string", extensions: "array", parse: "function" },
  flavour: { name: "string", extension: "string", anchors: "function", render: "function" },
};

/** Throws a `UsageError` that names the package and the cause. */
export async function loadPlugin<Kind extends PluginKind>(
  kind: Kind,
  name: string,
  root: string,
): Promise<{ plugin: Plugins[Kind]; label: string }> {
  const failed = (label: string) => (error: unknown) => {
    throw new UsageError(`${kind} "${label}" failed to load: ${describeError(error).split("\n")[0]}`);
  };
  const located = await locatePlugin(kind, name, root).catch(failed(name));
  if (!located) throw new UsageError(whyMissing(kind, name, root));
  const { file, label } = located;
  if (!label.startsWith("@docgenrc/")) lendPackagesTo(file);
  const module: { default?: { __esModule?: boolean; default?: unknown } } = await import(
    pathToFileURL(file).href
  ).catch(failed(label));
  // Compiled CommonJS wraps its default export once more.
  const plugin = module.default?.__esModule ? module.default.default : module.default;
  const fault = contractFault(kind, plugin);
  if (fault) throw new UsageError(`${kind} "${label}" ${fault}`);
  return { plugin: plugin as Plugins[Kind], label };
}

function contractFault(kind: PluginKind, plugin: unknown): string | undefined {
  const define = kind === "dialect" ? "defineDialect" : "defineFlavour";
  if (plugin === undefined) return `has no default export; it should export default ${define}({...})`;
  if (typeof plugin !== "object" || plugin === null) return `has a default export that is no ${define}({...}) object`;
  // A flavour has either `render` or `renderPage`.
  const field = (key: string): unknown =>
    Reflect.get(plugin, key === "render" && "renderPage" in plugin ? "renderPage" : key);
  const contract = field("contract");
  if (typeof contract === "number" && contract > CONTRACT) {
    return `needs plugin contract ${contract}, and this docgen knows up to ${CONTRACT}; upgrade docgen, or install an older release of the plugin`;
  }
  const missing = (of: PluginKind): [string, string] | undefined =>
    Object.entries(REQUIRED[of]).find(
      ([key, type]) => (Array.isArray(field(key)) ? "array" : typeof field(key)) !== type,
    );
  const other = kind === "dialect" ? "flavour" : "dialect";
  const lack = missing(kind);
  if (lack && !missing(other)) return `is a ${other}, not a ${kind}`;
  if (contract !== 1) return `does not state its contract; add "contract: ${CONTRACT}"`;
  return lack && `is no ${kind}: it lacks "${lack[0]}" (${lack[1]})`;
}

function whyMissing(kind: PluginKind, name: string, root: string): string {
  if (isPath(name)) return `${kind} "${name}": no such file`;
  if (PUBLISHED[kind].includes(name))
    return `${kind} "${name}" is not installed; run: ${installCommand(`@docgenrc/${kind}-${name}`)}`;
  if (/\.[cm]?js$/.test(name)) return `${kind} "${name}" is no package; write ./${name} for a local file`;
  if (name.startsWith("@") || name.includes(`${kind}-`))
    return `${kind} "${name}" is not installed; run: ${installCommand(name)}`;
  const other = kind === "dialect" ? "flavour" : "dialect";
  const known = [...new Set([...PUBLISHED[kind], ...installedPlugins(kind, root).map((plugin) => plugin.name)])];
  const cause = PUBLISHED[other].includes(name)
    ? `"${name}" is a ${other}, not a ${kind}`
    : `unknown ${kind} "${name}"`;
  return `${cause}; ${suggest(/^(?:markdown|md|github)$/i.test(name) ? "gfm" : name, known)}`;
}
