// Reads the escapes in a line of roff: fonts, named characters and strings.

export type Font = "roman" | "bold" | "italic" | "code";

/** Characters in one font. */
export interface Span {
  text: string;
  font: Font;
  /** Where it leads, if it is a link. */
  url?: string;
}

const tableOf = (pairs: string): Map<string, string> =>
  new Map(pairs.split(/\s+/).map((pair) => [pair.slice(0, pair.indexOf(":")), pair.slice(pair.indexOf(":") + 1)]));

const CHARACTERS = tableOf(
  `em:— en:– hy:- mi:- bu:• lq:“ rq:” oq:‘ cq:’ aq:' dq:" ga:\` aa:´ ha:^ ti:~ ap:~ rs:\\ sl:/ ul:_ ba:| bv:| or:| at:@
  sh:# Do:$ lB:[ rB:] lC:{ rC:} la:⟨ ra:⟩ Fo:« Fc:» co:© rg:® tm:™ de:° dg:† sc:§ mu:× di:÷ pl:+ eq:= +-:± <=:≤ >=:≥
  !=:≠ ==:≡ ->:→ <-:← mc:µ *m:µ *p:π if:∞ **:* 12:½ 14:¼ 34:¾ ss:ß`,
);

/** The strings that the macro packages and pod2man define. A page's own definitions come first. */
const STRINGS = tableOf(
  `lq:“ rq:” Lq:“ Rq:” L":“ R":” q:" Aq:' R:® Tm:™ Lt:< Gt:> Le:≤ Ge:≥ Ne:≠ Pm:± Am:& Ba:| --:— C+:C++`,
);

/** The escapes of one letter that print something other than that letter. */
const SIGNS = new Map([
  ["e", "\\"],
  ["E", "\\"],
  ["t", "\t"],
  ...[..." ~0"].map((sign) => [sign, " "] as const),
  ...[..."&|^%:),/cpud{}z!"].map((sign) => [sign, ""] as const),
]);

const ACCENTS = tableOf("':\u0301 `:\u0300 ^:\u0302 ~:\u0303 ,:\u0327").set(":", "\u0308");

function characterNamed(name: string): string {
  const code = /^u([\dA-F]{4,5})$/.exec(name)?.[1];
  if (code !== undefined) return String.fromCodePoint(Math.max(32, Number.parseInt(code, 16)));
  const accent = /^.[A-Za-z]$/.test(name) ? ACCENTS.get(name.charAt(0)) : undefined;
  return CHARACTERS.get(name) ?? (accent ? (name.charAt(1) + accent).normalize() : "");
}

function fontNamed(name: string): Font {
  if (/^[CV]/.test(name)) return "code";
  if (/^[B34]/.test(name)) return "bold";
  return /^[I2]/.test(name) ? "italic" : "roman";
}

const NAME = String.raw`\(..|\[[^\]]{0,100}\]`;
const ESCAPE = new RegExp(
  String.raw`\\(?:(?<kind>[f*mMFkgY]|n[+-]?)(?<name>${NAME}|.)|(?<character>${NAME})|s[+-]?(?:${NAME}|\d)|[hvwlLDXoZbxN]'[^']{0,100}'|(?<sign>.))`,
  "g",
);

const withoutBrackets = (name: string): string => (name.length === 1 ? name : name.replace(/^\(|^\[|\]$/g, ""));

/** A string of the page's own is repeated at each use, so a long one would multiply the text. */
const MAX_STRING_LENGTH = 200;

/** Reads one line after another, since a font lasts until it is changed. */
export class EscapeReader {
  private font: Font = "roman";
  private previousFont: Font = "roman";
  private readonly strings = new Map(STRINGS);

  define(name: string, written: string): void {
    if (!STRINGS.has(name)) this.strings.set(name, this.plain(written).slice(0, MAX_STRING_LENGTH));
  }

  /** `P`, or no name, goes back to the font before. */
  changeFont(name: string): void {
    const font = name === "P" || name === "" ? this.previousFont : fontNamed(name);
    this.previousFont = this.font;
    this.font = font;
  }

  /** With `font`, the text is a macro's argument, which leaves the font around it as it was. */
  spans(written: string, font?: Font): Span[] {
    const around = [this.font, this.previousFont] as const;
    if (font) this.font = font;
    const spans: Span[] = [];
    let done = 0;
    for (const match of written.matchAll(ESCAPE)) {
      const { kind, name = "", character, sign } = match.groups ?? {};
      let text = written.slice(done, match.index);
      if (kind === "*") text += this.strings.get(withoutBrackets(name)) ?? "";
      else if (character !== undefined) text += characterNamed(withoutBrackets(character));
      else if (sign !== undefined) text += SIGNS.get(sign) ?? sign;
      spans.push({ text, font: this.font });
      if (kind === "f") this.changeFont(withoutBrackets(name));
      done = match.index + match[0].length;
    }
    spans.push({ text: written.slice(done), font: this.font });
    if (font) [this.font, this.previousFont] = around;
    return spans;
  }

  plain(written: string): string {
    return textOf(this.spans(written, "roman"));
  }
}

export const textOf = (spans: readonly Span[]): string => spans.map(({ text }) => text).join("");
