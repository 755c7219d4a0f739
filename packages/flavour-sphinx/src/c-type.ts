// Sphinx warns of any signature that its own parser rejects, so this file accepts only a part of C that it surely takes.

/** A type as the text on either side of the name that it declares: `int (*` and `)(void)`. */
export interface CType {
  before: string;
  after: string;
}

const TOKEN = /\w+|\.\.\.|<<|>>|\S/g;
const NAME = /^[A-Za-z_]\w*$/;
const NUMBER = /^(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)(?:u|l|ul|ll|ull)?$/i;
const OPERATOR = /^(?:[-+*/%&|^]|<<|>>)$/;
/** A macro that stands for a calling convention or an attribute, such as `FAR` or `__user`. */
const ATTRIBUTE = /^(?:[A-Z][A-Z\d_]+|__\w+)$/;
const MAX_TOKENS = 400;

const words = (list: string): Set<string> => new Set(list.split(" "));
const QUALIFIERS = words("const volatile restrict");
const TAGS = words("struct union enum");
const BASIC_WORDS = words("void char short int long float double signed unsigned bool _Bool");
const BASIC_TYPE =
  /^(?:void|bool|_Bool|float|(?:long )?double|(?:(?:un)?signed ?)?(?:char|(?:short|long|long long)? ?(?:int)?))$/;
/** The words that Sphinx takes for no name. */
const KEYWORDS = new Set([
  ...QUALIFIERS,
  ...TAGS,
  ...BASIC_WORDS,
  ...words("auto break case continue default do else extern for goto if inline register return sizeof static switch"),
  ...words("typedef while alignas alignof complex imaginary noreturn static_assert thread_local"),
  ...words("_Alignas _Alignof _Atomic _Complex _Decimal32 _Decimal64 _Decimal128 _Generic _Imaginary _Noreturn"),
  ...words("_Static_assert _Thread_local __int64 __int128 __float80 __float128 __ibm128 __fp16 __attribute__"),
]);

export function isName(word: string): boolean {
  return NAME.test(word) && !KEYWORDS.has(word);
}

/** Whether the text is names and whole numbers, joined by operators and parentheses. */
export function isSimpleExpression(text: string): boolean {
  let depth = 0;
  let needsOperand = true;
  const tokens = text.match(TOKEN) ?? [];
  // Two marks side by side may be another operator, such as `--` or `&&`.
  if (tokens.length > MAX_TOKENS || /[-+&|]{2}/.test(text)) return false;
  for (const token of tokens) {
    if (needsOperand && token === "(") depth++;
    else if (needsOperand && (isName(token) || NUMBER.test(token))) needsOperand = false;
    else if (!needsOperand && token === ")" && depth > 0) depth--;
    else if (!needsOperand && OPERATOR.test(token)) needsOperand = true;
    else if (!needsOperand || (token !== "-" && token !== "~")) return false;
  }
  return depth === 0 && !needsOperand;
}

/** Reads a type without a name. Undefined if Sphinx might reject it. */
export function readCType(text: string): CType | undefined {
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS) return undefined;
  const reader = new TypeReader(tokens);
  const type = reader.type(false);
  return reader.isAtEnd ? type : undefined;
}

export function declare({ before, after }: CType, name: string): string {
  return name === "" && after === "" ? before.trimEnd() : before + name + after;
}

class TypeReader {
  private at = 0;

  constructor(private readonly tokens: string[]) {}

  get isAtEnd(): boolean {
    return this.at === this.tokens.length;
  }

  /** A parameter's type may hold its name, which then ends `before`. */
  type(isParameter: boolean): CType | undefined {
    const specifiers = this.specifiers();
    const declarator = specifiers && this.declarator(isParameter);
    return declarator ? { before: `${specifiers} ${declarator.before}`, after: declarator.after } : undefined;
  }

  private get next(): string {
    return this.tokens[this.at] ?? "";
  }

  private skip(token: string): boolean {
    if (this.next !== token) return false;
    this.at++;
    return true;
  }

  private take(): string {
    return this.tokens[this.at++] ?? "";
  }

  private takeAll(allowed: ReadonlySet<string>): string[] {
    const taken: string[] = [];
    while (allowed.has(this.next)) taken.push(this.take());
    return taken;
  }

  private specifiers(): string | undefined {
    const qualifiers = this.takeAll(QUALIFIERS);
    const base = this.baseType();
    const all = new Set([...qualifiers, ...this.takeAll(QUALIFIERS)]);
    return base && [...all, base].join(" ");
  }

  private baseType(): string | undefined {
    const basic = this.takeAll(BASIC_WORDS).join(" ");
    if (basic) return BASIC_TYPE.test(basic) ? basic : undefined;
    const tag = TAGS.has(this.next) ? `${this.take()} ` : "";
    return isName(this.next) ? tag + this.take() : undefined;
  }

  private declarator(isParameter: boolean): CType | undefined {
    let before = "";
    let after = "";
    if (ATTRIBUTE.test(this.next) && this.tokens[this.at + 1] === "*") this.at++;
    while (this.skip("*")) before += `*${[...new Set(this.takeAll(QUALIFIERS)), ""].join(" ")}`;
    if (isParameter && isName(this.next)) before += this.take();
    else if (this.opensPointer()) {
      this.at++;
      const inner = this.declarator(isParameter);
      if (!inner || !this.skip(")")) return undefined;
      before += `(${inner.before}`;
      after = `${inner.after})`;
    }
    const suffix = this.skip("(") ? this.parameters() : this.arrayBounds();
    return suffix === undefined ? undefined : { before, after: after + suffix };
  }

  /** Tells the `(` of `(*name)` from that of a parameter list. */
  private opensPointer(): boolean {
    if (this.next !== "(") return false;
    const [first = "", second] = this.tokens.slice(this.at + 1, this.at + 3);
    const isCalled = this.tokens[this.tokens.indexOf(")", this.at) + 1] === "(";
    return first === "*" || (ATTRIBUTE.test(first) && second === "*" && isCalled);
  }

  private parameters(): string | undefined {
    const list: string[] = [];
    if (this.skip(")")) return "()";
    do {
      if (list.length > 0 && this.skip("...")) return this.skip(")") ? `(${list.join(", ")}, ...)` : undefined;
      const type = this.type(true);
      if (!type) return undefined;
      list.push(declare(type, ""));
    } while (this.skip(","));
    return this.skip(")") ? `(${list.join(", ")})` : undefined;
  }

  private arrayBounds(): string | undefined {
    let bounds = "";
    while (this.skip("[")) {
      const end = this.tokens.indexOf("]", this.at);
      const size = this.tokens.slice(this.at, end).join(" ");
      if (end < 0 || (size !== "" && !isSimpleExpression(size))) return undefined;
      bounds += `[${size}]`;
      this.at = end + 1;
    }
    return bounds;
  }
}
