import type { Context } from "@docgenrc/core/plugin";
import { ProjectTree } from "../project-tree.js";
import { DoxyfilePaths } from "./paths.js";
import { hasPlaceholder, type Settings, SettingsReader, type Value } from "./syntax.js";

const PATH_KEYS = [
  "INPUT",
  "EXCLUDE",
  "EXAMPLE_PATH",
  "IMAGE_PATH",
  "DOTFILE_DIRS",
  "HTML_EXTRA_FILES",
  "PROJECT_LOGO",
  "USE_MDFILE_AS_MAINPAGE",
];

/** A Doxyfile's settings, as lists, texts, switches and paths. A value that needs a build to fill it in is dropped. */
export class Doxyfile {
  readonly tree: ProjectTree;
  readonly folders: DoxyfilePaths;
  private readonly settings: Settings;

  constructor(
    readonly file: string,
    private readonly context: Context<undefined>,
  ) {
    this.tree = new ProjectTree(context);
    const reader = new SettingsReader(this.tree, context);
    reader.readFile(file);
    this.settings = reader.settings;
    const written = PATH_KEYS.flatMap((key) => this.values(key).map(({ text }) => text));
    this.folders = new DoxyfilePaths(file, written, this.tree);
  }

  get isEmpty(): boolean {
    return this.settings.size === 0;
  }

  values(key: string): readonly Value[] {
    return this.settings.get(key) ?? [];
  }

  list(key: string): string[] {
    return this.values(key).flatMap(({ text }) => (hasPlaceholder(text) ? [] : [text]));
  }

  text(key: string): string | undefined {
    const words = this.values(key).map(({ text, followsComma }, index) =>
      index === 0 ? text : `${followsComma ? "," : ""} ${text}`,
    );
    const text = words.join("").trim();
    return text === "" || hasPlaceholder(text) ? undefined : text;
  }

  /** Undefined where Doxygen's default holds. */
  flag(key: string): boolean | undefined {
    const word = this.text(key) ?? "";
    if (/^(?:yes|true|1)$/i.test(word)) return true;
    return /^(?:no|false|0)$/i.test(word) ? false : undefined;
  }

  paths(...keys: string[]): string[] {
    return keys.flatMap((key) => this.values(key)).flatMap(({ text }) => this.folders.resolve(text) ?? []);
  }

  warn(code: string, { location }: Value, message: string): void {
    this.context.report({ code, severity: "warning", location, message });
  }
}
