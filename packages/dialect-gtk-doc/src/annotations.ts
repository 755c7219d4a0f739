import { matchAt } from "@docgenrc/comment-prose";
import { type Block, code, type Param, type Prose } from "@docgenrc/core/plugin";

/** One bracketed group, such as `array length=n`. */
export interface Annotation {
  name: string;
  options: string[];
}

/** What the words of an annotation are, for a value that comes out of a function or one that goes in. */
type Wording = (options: string[], comesOut: boolean) => Prose | undefined;

interface AnnotationRule {
  /** What may follow its name. `(in bytes)` is no annotation. */
  options: RegExp;
  words?: Wording;
}

const NOTHING = /^$/;
const ONE_WORD = /^\S+$/;
const ANY_WORD = /^\S*$/;
const NULL = code("NULL");

const says = (...words: Prose): AnnotationRule => ({ options: NOTHING, words: () => words });

const oneOf = (sentences: Record<string, string | undefined>): AnnotationRule => ({
  options: new RegExp(`^(?:${Object.keys(sentences).join("|")})$`),
  words: ([option = ""]) => (sentences[option] === undefined ? undefined : [sentences[option]]),
});

const naming = (words: string): AnnotationRule => ({
  options: ANY_WORD,
  words: ([name]) => (name === undefined ? undefined : [words, code(name), "."]),
});

const transfer: Wording = ([mode], comesOut) => {
  if (mode === "full") return [comesOut ? "The caller owns it." : "The function takes ownership."];
  if (mode !== "container") return [comesOut ? "The caller does not own it." : "The caller keeps ownership."];
  return [`The ${comesOut ? "caller owns" : "function takes"} the container, not its elements.`];
};

const array: Wording = (options) => {
  const size = options.find((option) => /^(?:length|fixed-size)=/.test(option))?.split("=")[1];
  const isTerminated = options.some((option) => /^zero-terminated(?:=1)?$/.test(option));
  const kind = isTerminated ? "A zero-terminated array" : "An array";
  return size ? [`${kind} of `, code(size), " elements."] : [`${kind}.`];
};

const elements: Wording = ([first = "", second]) =>
  second === undefined ? ["Elements: ", code(first), "."] : ["Elements: ", code(first), ", ", code(second), "."];

const RULES = new Map<string, AnnotationRule>([
  ["nullable", says("May be ", NULL, ".")],
  ["allow-none", says("May be ", NULL, ".")],
  ["optional", says("Pass ", NULL, " to ignore it.")],
  [
    "not",
    {
      options: /^(?:nullable|optional|method)$/,
      words: ([what]) => (what === "method" ? undefined : ["Never ", NULL, "."]),
    },
  ],
  ["transfer", { options: /^(?:full|none|floating|container)$/, words: transfer }],
  ["in", { options: NOTHING }],
  ["inout", { options: NOTHING }],
  ["out", oneOf({ "": undefined, "caller-allocates": "The caller allocates it.", "callee-allocates": undefined })],
  ["array", { options: /^(?:(?:length|fixed-size|zero-terminated)(?:=\w+)?(?: |$))*$/, words: array }],
  ["element-type", { options: /^\S+(?: \S+)?$/, words: elements }],
  [
    "scope",
    oneOf({
      call: "Used only during the call.",
      async: "Called once, later.",
      notified: "Kept until released.",
      forever: "Kept for ever.",
    }),
  ],
  ["closure", naming("User data: ")],
  ["destroy", naming("Released by ")],
  ["skip", says("Not in language bindings.")],
  ["attributes", { options: /=/ }],
  ...["method", "constructor", "foreign"].map((name) => [name, { options: NOTHING }] as const),
  ...["type", "virtual", "rename-to", "value", "default", "default-value", "getter", "setter", "emitter"].map(
    (name) => [name, { options: ONE_WORD }] as const,
  ),
]);

const NAMES_FUNCTION: AnnotationRule = { options: ONE_WORD };
const ruleOf = (name: string): AnnotationRule | undefined =>
  RULES.get(name) ?? (/-(?:func|property)$/.test(name) ? NAMES_FUNCTION : undefined);

const GROUP = /(?:(?<=\)):)?[ \t]*(?:\n[ \t]*)?\(((?:[^()\n]|\n(?!\n)|\([^()\n]*\)){1,500})\)/y;
const COLON = /[ \t]*:(?!:)/y;

/** The annotations from `at` on. Other groups among them are text, which is kept in `unknown`. */
export function readAnnotations(text: string, at: number): { annotations: Annotation[]; unknown: string; end: number } {
  const annotations: Annotation[] = [];
  let unknown = "";
  let pending = "";
  let end = at;
  for (let group = matchAt(GROUP, text, at); group; group = GROUP.exec(text)) {
    const [name = "", ...options] = (group[1] ?? "").trim().split(/\s+/);
    if (ruleOf(name)?.options.test(options.join(" "))) {
      annotations.push({ name, options });
      unknown += pending;
      pending = "";
      end = GROUP.lastIndex;
    } else pending += `(${group[1]}) `;
  }
  if (annotations.length > 0 && matchAt(COLON, text, end)) end = COLON.lastIndex;
  return { annotations, unknown, end };
}

export function directionOf(annotations: readonly Annotation[]): Param["direction"] {
  const name = annotations.find(({ name }) => name === "in" || name === "out" || name === "inout")?.name;
  return name === "inout" ? "in,out" : (name as Param["direction"]);
}

/** The sentences that the annotations stand for, each once. */
export function wordsOf(annotations: readonly Annotation[], comesOut: boolean): Prose {
  const prose: Prose = [];
  const said = new Set<string>();
  for (const { name, options } of annotations) {
    const words = ruleOf(name)?.words?.(options, comesOut);
    if (!words || said.has(words.join())) continue;
    said.add(words.join());
    if (prose.length > 0) prose.push(" ");
    prose.push(...words);
  }
  return prose;
}

/** Adds the words to the last paragraph, which gets a full stop if it has none. */
export function appendWords(blocks: Block[], words: Prose): void {
  if (words.length === 0) return;
  const last = blocks.at(-1);
  if (last?.type !== "prose") blocks.push({ type: "prose", prose: words });
  else {
    const ending = last.prose.at(-1);
    last.prose.push(typeof ending === "string" && /[.!?:;,]\)?$/.test(ending) ? " " : ". ", ...words);
  }
}
