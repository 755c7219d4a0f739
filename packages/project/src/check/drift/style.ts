import { type Entry, isSymbol, lastWord } from "@docgenrc/core/plugin";

/** A prefix is the library's if so many of its names have it, and such a share of its functions. */
const PREFIX = { names: 2, share: 0.1 };
/** What the library of C and POSIX starts its names with, which a library's own prefix cannot claim. */
const SYSTEM_PREFIX =
  /^(?:get|set|is|to|str|mem|pthread|posix|clock|sem|va|inet|lua|luaL|my|do|on|new|free|read|write|init|create|print)_?$/i;
/** A name such as `uv_TYPE_init` or `png_get_xxx` stands for many. */
const PLACEHOLDER =
  /(?:^|_)(?:x{1,4}|X{1,4}|foo|bar|baz|my|your|example|something)(?:_|$)|[a-z]_(?:[A-Z]|TYPE|NAME)(?:_|$)|_$/;

/** `uv_` of `uv_run`, and `redis` of `redisConnect`. */
const prefixOf = (name: string): string | undefined => /^(?:[A-Za-z][A-Za-z\d]*_|[a-z]{2,}(?=[A-Z]))/.exec(name)?.[0];

/** Tells whether a name looks like one of the library's. */
export class NamingStyle {
  private readonly prefixes: Set<string | undefined>;
  private readonly modules = new Set<string>();
  private readonly byLastWord = new Map<string, string | undefined>();

  constructor(entries: readonly Entry[]) {
    const counts = new Map<string | undefined, number>();
    let functions = 0;
    for (const entry of entries) {
      const { kind, name = "", module, hidden, undocumented } = entry;
      if (!isSymbol(entry) || (hidden && !undocumented)) continue;
      if (module !== undefined && entry.language === "lua") this.modules.add(module);
      else if (kind === "function") {
        functions++;
        counts.set(prefixOf(name), (counts.get(prefixOf(name)) ?? 0) + 1);
      }
    }
    const least = Math.max(PREFIX.names, PREFIX.share * functions);
    const common = [...counts].filter(([prefix, count]) => prefix && count >= least && !SYSTEM_PREFIX.test(prefix));
    this.prefixes = new Set(common.flatMap(([prefix]) => [prefix, prefix?.toUpperCase()]));
    for (const module of this.modules) {
      const word = lastWord(module);
      this.byLastWord.set(word, this.byLastWord.has(word) ? undefined : module);
    }
  }

  get hasModules(): boolean {
    return this.modules.size > 0;
  }

  isOwnCName(name: string): boolean {
    return this.prefixes.has(prefixOf(name)) && !isPlaceholder(name);
  }

  /** The module that `require` gives for this name. A library may be installed in a folder of its own. */
  requiredModule(name: string): string | undefined {
    if (this.modules.has(name)) return name;
    const module = this.moduleCalled(lastWord(name));
    return module !== undefined && `.${module}`.endsWith(`.${name}`) ? module : undefined;
  }

  /** The one module that a variable of this name would hold. */
  moduleCalled(word: string): string | undefined {
    return STANDARD_TABLES.test(word) ? undefined : this.byLastWord.get(word);
  }
}

const STANDARD_TABLES = /^(?:string|table|math|io|os|debug|coroutine|package|utf8|bit|bit32|vim|ngx|love|self|M)$/;

export const isPlaceholder = (name: string): boolean => PLACEHOLDER.test(name);
