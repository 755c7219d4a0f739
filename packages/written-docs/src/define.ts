import { posix } from "node:path";
import {
  type Context,
  type Description,
  type Dialect,
  lastWord,
  type NamedDescription,
  once,
  type Report,
  type Source,
} from "@docgenrc/core/plugin";
import { describeSubject } from "./describe.js";
import { SharedText } from "./own-part.js";
import type { Subject, WrittenExample, WrittenSection, WrittenText } from "./section.js";

interface WrittenDialect extends Pick<Dialect, "name" | "extensions" | "codes"> {
  /** A short page that describes one function. */
  sample: string;
  /** The parts of the page that are about symbols. What cannot be understood is reported, and left out. */
  sections(source: Source, report: Report): WrittenSection[];
  /** All its blocks of code, whose calls `docgen check` compares with the library. */
  examples(source: Source): WrittenExample[];
}

const CALLABLE = ["function", "method", "macro", "variable", "constant", "member"];

/** A dialect for pages that were written beside the code. It gives no entries, only text for those of other inputs. */
export function defineWrittenDialect({ sections, ...dialect }: WrittenDialect): Dialect {
  return {
    contract: 1,
    ...dialect,
    detect: (source) => sections(source, () => {}).length,
    parse(source, context) {
      const found = sections(source, context.report);
      const page: Page = {
        path: source.path,
        modules: found.length > 0 ? requiredModules(source.text) : new Map(),
        pageNames: new Set(found.flatMap(({ subjects }) => subjects.map(({ name }) => lastWord(name)))),
        context,
      };
      return found.flatMap((section) => descriptionsOf(section, page));
    },
  };
}

interface Page {
  path: string;
  /** From each variable that the page's examples give a module to that module. */
  modules: ReadonlyMap<string, string | undefined>;
  pageNames: ReadonlySet<string>;
  context: Context;
}

const REQUIRED = /\b(\w{1,60}) ?= ?require ?\(? ?["']([\w./-]{1,200})["'] ?\)?(?![.:(]| ?\))/g;

/** A variable that stands for two modules stands for none. */
function requiredModules(text: string): Map<string, string | undefined> {
  const modules = new Map<string, string | undefined>();
  for (const [, variable = "", path = ""] of text.includes("require") ? text.matchAll(REQUIRED) : []) {
    const module = path.replaceAll("/", ".");
    modules.set(variable, modules.has(variable) && modules.get(variable) !== module ? undefined : module);
  }
  return modules;
}

function descriptionsOf(section: WrittenSection, page: Page): NamedDescription[] {
  const { subjects, read } = section;
  const shared = once(() => read && new SharedText(read(), subjects));
  const partAbout = (one: Subject): WrittenText | undefined => (subjects.length > 1 ? shared()?.partOf(one) : read?.());
  return subjects.map((subject) => descriptionOf(subject, section, page, () => partAbout(subject)));
}

function descriptionOf(
  subject: Subject,
  section: WrittenSection,
  { modules, ...page }: Page,
  read: () => WrittenText | undefined,
): NamedDescription {
  const [qualifier = "", separator, rest] = subject.name.split(/([.:])(.*)/);
  const required = rest === undefined ? undefined : modules.get(qualifier);
  const isInRequired = required !== undefined && separator === ".";
  const { dir, name: stem } = posix.parse(page.path);
  const fileScope = /^(?:readme|index|init)$/i.test(stem) ? posix.basename(dir) : stem;
  const { prototype, form = "declared", language = prototype?.language } = subject;
  const signature = prototype?.signature;
  const described = new WeakMap<object, Description | undefined>();
  return {
    kind: "description",
    location: { file: page.path, line: subject.line },
    name: (isInRequired && rest) || subject.name,
    module: isInRequired ? required : (prototype?.module ?? subject.module),
    kinds: subject.kinds ?? (prototype && (language === "lua" ? CALLABLE : [...CALLABLE, "type"])),
    written: { form, language, signature, scopes: [required ?? [], ...(section.scopes ?? []), fileScope].flat() },
    describe(symbol) {
      if (!described.has(symbol)) {
        const text = read();
        described.set(symbol, text && describeSubject(text, { subject, section, symbol, ...page }));
      }
      return described.get(symbol);
    },
  };
}
