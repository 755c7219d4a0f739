import { tokensOf } from "../code-tokens.js";
import type { Declaration, MacroRole } from "../declaration.js";
import type { Scan } from "../scan.js";
import { isKeyword, isLinkageMacro, TAG_KEYWORDS } from "../words.js";
import { isNumber, type MacroDefinition } from "./definitions.js";
import type { MacroTable } from "./table.js";
import { EXPORT_NAME, isDecoration, type MacroTraits, type Traits } from "./traits.js";

/** A macro, with all its definitions in one file. */
interface Macro {
  name: string;
  /** The definitions that no `#undef` takes back. */
  definitions: readonly MacroDefinition[];
  traits: Traits;
  /** The file uses it to write a name, or a part of a declaration. */
  isExpanded: boolean;
  isAttributeInOneBranch(): boolean;
  /** Whether it stands before another word in the file's code. */
  precedesCode(): boolean;
}

const addsOnlySpecifiers = ({ traits }: Macro): boolean => traits.hasSpecifier && !traits.hasCode && !traits.hasName;
const takesArguments = ({ definitions }: Macro): boolean => definitions.some(({ params }) => params);
/** With arguments, `LOCK_EXTERN(name)` declares something and `TRACE_CALL(f)` is a hook. */
const hasExportName = (macro: Macro): boolean =>
  takesArguments(macro) ? /(?:_API|EXPORT|PUBLIC)$/.test(macro.name) : EXPORT_NAME.test(macro.name);
const isEmpty = ({ definitions }: Macro): boolean => definitions.every(({ body }) => body === "");
const isDefault = ({ name, definitions }: Macro): boolean =>
  definitions.some(({ tests }) => tests.some((test) => test.includes(name)));

const standsForExportMacro = ({ definitions }: Macro): boolean =>
  definitions.some(({ body }) => /^\w+(?:API|EXPORT)$/.test(body));

/** The first rule that applies decides. If none does, the macro is API. */
const RULES: readonly { name: string; applies(macro: Macro): boolean; role: MacroRole }[] = [
  { name: "taken back", applies: ({ definitions }) => definitions.length === 0, role: "taken-back" },
  { name: "the start or end of a linkage block", applies: ({ name }) => isLinkageMacro(name), role: "export" },
  {
    name: "an attribute that also exports",
    applies: (macro) =>
      addsOnlySpecifiers(macro) && /INLINE|DEPRECATED/i.test(macro.name) && !EXPORT_NAME.test(macro.name),
    role: "helper",
  },
  {
    name: "a wrapper that declares",
    applies: (macro) => addsOnlySpecifiers(macro) && macro.traits.wraps && /DECLARE|DEFINE/.test(macro.name),
    role: "helper",
  },
  {
    name: "an export macro",
    applies: (macro) => macro.traits.exports && (addsOnlySpecifiers(macro) || hasExportName(macro)),
    role: "export",
  },
  {
    name: "an export macro that the build fills in",
    applies: (macro) =>
      hasExportName(macro) &&
      !macro.traits.hasCode &&
      ((isEmpty(macro) && isDefault(macro) && !takesArguments(macro)) ||
        standsForExportMacro(macro) ||
        macro.precedesCode()),
    role: "export",
  },
  {
    name: "an attribute",
    applies: (macro) => addsOnlySpecifiers(macro) || macro.isAttributeInOneBranch(),
    role: "helper",
  },
  { name: "no value", applies: isEmpty, role: "helper" },
  { name: "a stand-in for a keyword", applies: ({ name }) => isKeyword(name), role: "helper" },
  { name: "a part of the file's declarations", applies: ({ isExpanded }) => isExpanded, role: "helper" },
  { name: "another name", applies: renames, role: "rename" },
];

/** The other branches of a macro without arguments stand in for the same name in their own way. */
function renames(macro: Macro): boolean {
  return takesArguments(macro) ? macro.definitions.every(onlyRenames) : macro.definitions.some(onlyRenames);
}

/** `#define a b`, `#define a PREFIXED(a)`, `#define a(x, y) b(x, y)`, or a macro that calls the function of its name. */
function onlyRenames({ name, params, body }: MacroDefinition): boolean {
  if (params && body.includes(name) && callsName(tokensOf(body), name)) return true;
  const [, target, list] = /^([A-Za-z_]\w*)(?:\s*\(([\w\s,()]*)\))?$/.exec(body) ?? [];
  if (target === undefined) return false;
  const given = list?.match(/\w+/g) ?? [];
  if (params) return list !== undefined && given.join() === params.join().replace(/(?<!\w)\.\.\./, "__VA_ARGS__");
  return list === undefined || given.some((word) => name.includes(word.replace(/_$/, "")) && !/^\d/.test(word));
}

const callsName = (tokens: string[], name: string): boolean =>
  tokens.some((token, index) => token === name && !TAG_KEYWORDS.has(tokens[index - 1] ?? ""));

/** For each macro that may be an export macro, the file's text is searched. Only so many searches are made. */
const MAX_SEARCHES = 50;

/** Gives their role to the macros that may be no API. `expanded` names those that wrote a part of a declaration. */
export function markRoles(
  macros: readonly Declaration[],
  { text }: Scan,
  table: MacroTable,
  traits: MacroTraits,
  expanded: ReadonlySet<string>,
): void {
  table.offset = Number.POSITIVE_INFINITY;
  let searches = 0;
  for (const declaration of macros) {
    const { name = "" } = declaration;
    if (isNumber(text, declaration) && !table.own.isTakenBack(declaration)) continue;
    const precedesCode = (): boolean =>
      ++searches < MAX_SEARCHES && new RegExp(String.raw`^(?:\w[\w *]{0,80})?\b${name}(?:\(|\s+\w)`, "m").test(text);
    const definitions = table.own.atEnd(name);
    const isAttributeInOneBranch = (): boolean =>
      definitions.map((one) => traits.ofDefinition(one)).some((own) => own.hasSpecifier && isDecoration(own));
    const isExpanded = expanded.has(name);
    const macro = { name, definitions, traits: traits.of(name), isExpanded, isAttributeInOneBranch, precedesCode };
    const role = RULES.find((rule) => rule.applies(macro))?.role;
    if (role) declaration.role = role;
  }
}
