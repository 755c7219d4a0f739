import { isName } from "../code-tokens.js";
import { ATTRIBUTES, isLinkageMacro, looksLikeMacro } from "../words.js";
import type { MacroDefinition } from "./definitions.js";
import type { MacroTable } from "./table.js";
import { closingIndex, readMacroTokens } from "./tokens.js";

/** What a macro puts into a declaration, in any of its branches. */
export interface Traits {
  /** It holds `extern`, a visibility, a linkage or a calling convention. */
  exports: boolean;
  deprecates: boolean;
  isStatic: boolean;
  /** It holds any attribute or specifier, those above too. */
  hasSpecifier: boolean;
  /** It passes an argument on as it is, as `API(type)` does. */
  wraps: boolean;
  /** It holds a word that may be a type or a name. */
  hasName: boolean;
  /** It holds an operator, a number or a keyword that is no specifier. */
  hasCode: boolean;
}

const NO_TRAITS: Traits = {
  exports: false,
  deprecates: false,
  isStatic: false,
  hasSpecifier: false,
  wraps: false,
  hasName: false,
  hasCode: false,
};
const NAME: Traits = { ...NO_TRAITS, hasName: true };
const CODE: Traits = { ...NAME, hasCode: true };
const TRAIT_NAMES = Object.keys(NO_TRAITS) as (keyof Traits)[];

export const EXPORT_NAME = /(?:API|EXPORTS?|IMPORT|PUBLIC|EXTERN|DECLSPEC|DLL|CALL|KEEPALIVE)_*$/;
const DEPRECATION_NAME = /(?:^|_)deprecated?(?:_|$)/i;
/** Such a macro turns the warnings on or off. */
const WARNING_SWITCH = /(?:^|_)(?:NO|NOT|IGNORE|DISABLE|ENABLE|SUPPRESS|ALLOW|PUSH|POP|BEGIN|END)(?:_|$)/i;
/** Such a macro borrows the deprecation warning for what is too new, or not for users. */
const BORROWS_WARNING = /AVAILABLE|EXPERIMENT|UNSTABLE|PREVIEW|BETA|INTERNAL|PRIVATE/i;

/** What the spelling of a word says, where the project does not define it. The first row that fits decides. */
const WORDS: readonly { name: string; fits(word: string): boolean; traits: Partial<Traits> }[] = [
  { name: "static", fits: (word) => word === "static", traits: { isStatic: true, hasSpecifier: true } },
  {
    name: "a deprecation macro",
    fits: isDeprecationName,
    traits: { deprecates: true, hasSpecifier: true },
  },
  {
    name: "linkage or a calling convention",
    fits: (word) =>
      /^(?:extern|_+(?:cdecl|(?:std|fast|vector)call|export|global|hidden)|APIENTRY|CALLBACK)$/.test(word) ||
      isLinkageMacro(word),
    traits: { exports: true, hasSpecifier: true },
  },
  {
    name: "another specifier",
    fits: (word) => /^_*(?:(?:force|always_)?inline|noreturn|restrict|extension|unused|packed)_*$/i.test(word),
    traits: { hasSpecifier: true },
  },
  { name: "any other word", fits: () => true, traits: { hasName: true } },
];

function isDeprecationName(word: string): boolean {
  const isMacro = looksLikeMacro(word) || /attr/.test(word);
  return isMacro && DEPRECATION_NAME.test(word) && !WARNING_SWITCH.test(word);
}

/** The traits of an attribute, from what its brackets hold. */
export function attributeTraits(words: readonly string[]): Partial<Traits> {
  const exports = words.some((word) => /^_*(?:dll(?:ex|im)port|visibility|cdecl|stdcall)_*$/.test(word));
  return { exports, deprecates: words.some((word) => /^_*deprecated_*$/.test(word)), hasSpecifier: true };
}

/** Whether the macro adds nothing to a declaration but attributes and specifiers, or nothing at all. */
export const isDecoration = (traits: Traits): boolean => !traits.hasCode && !traits.hasName && !traits.wraps;

/** One macro may stand for another, to this depth. */
const MAX_DEPTH = 16;
/** A longer replacement is code. */
const MAX_LENGTH = 2000;
const OPENS_AS_CODE = /^(?:[-~({\d]|(?:do|_*asm_*)\b)/;

/** Tells what the macros of a table do, without expanding them. */
export class MacroTraits {
  private readonly known = new WeakMap<MacroDefinition | readonly MacroDefinition[], Traits>();
  private readonly bySpelling = new Map<string, Traits>();

  constructor(private readonly table: MacroTable) {}

  of(word: string, depth = 0): Traits {
    const definitions = this.table.definitionsOf(word);
    if (definitions.length === 0) return this.ofSpelling(word);
    const known = this.known.get(definitions);
    if (known) return known;
    const traits = { ...NO_TRAITS };
    for (const definition of definitions) add(traits, this.ofDefinition(definition, depth));
    // Beside a specifier, a word that the project does not define is the platform's own spelling of one.
    if (traits.hasSpecifier && traits.hasName) traits.hasName = !definitions.every(this.hasOnlyMacros);
    if (DEPRECATION_NAME.test(word)) traits.deprecates ||= isDecoration(traits) && isDeprecationName(word);
    else if (BORROWS_WARNING.test(word)) traits.deprecates = false;
    if (depth === 0) this.known.set(definitions, traits);
    return traits;
  }

  ofDefinition(definition: MacroDefinition, depth = 0): Traits {
    const known = this.known.get(definition);
    if (known) return known;
    // A macro that leads back to itself leaves its name standing.
    if (depth > MAX_DEPTH) return NAME;
    this.known.set(definition, NAME);
    const isCode = definition.body.length > MAX_LENGTH || OPENS_AS_CODE.test(definition.body);
    const traits = isCode ? CODE : this.read(definition, depth);
    this.known.set(definition, traits);
    return traits;
  }

  private ofSpelling(word: string): Traits {
    let traits = this.bySpelling.get(word);
    if (!traits) {
      traits = { ...NO_TRAITS, ...WORDS.find((row) => row.fits(word))?.traits };
      this.bySpelling.set(word, traits);
    }
    return traits;
  }

  private readonly hasOnlyMacros = (definition: MacroDefinition): boolean => {
    const isKnown = (word: string): boolean =>
      ATTRIBUTES.has(word) || definition.params?.includes(word) === true || !this.ofSpelling(word).hasName;
    if (!this.ofDefinition(definition).hasName) return true;
    return readMacroTokens(definition.body, false).every(
      ({ text }) => !isName(text) || looksLikeMacro(text) || isKnown(text),
    );
  };

  private read({ params = [], body, tests }: MacroDefinition, depth: number): Traits {
    const traits = { ...NO_TRAITS };
    const closesLinkage = /^\};?$/.test(body) && tests.some((test) => /c_?plusplus/.test(test));
    if (closesLinkage || /^extern\s*"C"\s*\{?$/.test(body)) return { ...traits, exports: true, hasSpecifier: true };
    const tokens = readMacroTokens(body, false);
    let isInCall = false;
    for (let at = 0; at < tokens.length && !traits.hasCode; at++) {
      const text = tokens[at]?.text ?? "";
      const next = tokens[at + 1]?.text;
      const isAttribute =
        ((ATTRIBUTES.has(text) || text === "__pragma") && next === "(") || (text === "[" && next === "[");
      const isParam = params.includes(text) || text === "__VA_ARGS__";
      const named = isName(text) && !isAttribute && !isParam ? this.of(text, depth + 1) : undefined;
      if (isAttribute || (named && next === "(" && isDecoration(named))) {
        const end = closingIndex(tokens, text === "[" ? at : at + 1);
        const words = tokens.slice(at, end).map((token) => token.text);
        if ((isAttribute && !/pragma/i.test(text)) || named?.hasSpecifier) add(traits, attributeTraits(words));
        at = end;
      }
      if (named) add(traits, named);
      else if (isParam) traits.wraps = true;
      else if (text === "(") isInCall = true;
      else if (!isAttribute && !/^(?:\)|"C"|)$/.test(text) && !(text === "," && isInCall)) traits.hasCode = true;
    }
    return traits;
  }
}

function add(traits: Traits, more: Partial<Traits>): void {
  for (let index = 0; index < TRAIT_NAMES.length; index++) {
    const name = TRAIT_NAMES[index] as keyof Traits;
    if (more[name]) traits[name] = true;
  }
}
