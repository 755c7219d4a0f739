import { BLOCK_TYPES } from "../model/page.js";

// Plugins may be plain JavaScript, so what they return is checked before later steps trip over it.

/** Tells what is wrong with a value, as the path to the fault and what should be there. */
type Check = (value: unknown) => string | undefined;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const string: Check = (value) => (typeof value === "string" ? undefined : " must be a string");
const line: Check = (value) => (Number.isInteger(value) && Number(value) > 0 ? undefined : " must be a number from 1");
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? undefined : check(value);

function listOf(check: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return " must be an array";
    for (let index = 0; index < value.length; index++) {
      const fault = check(value[index]);
      if (fault) return `[${index}]${fault}`;
    }
    return undefined;
  };
}

function object(fields: Record<string, Check>): Check {
  const checks = Object.entries(fields).map(([key, check]) => ({ key, check }));
  return (value) => {
    if (!isObject(value)) return " must be an object";
    for (const { key, check } of checks) {
      const fault = check(value[key]);
      if (fault) return `.${key}${fault}`;
    }
    return undefined;
  };
}

const prose: Check = listOf((part) => (typeof part === "string" ? undefined : piece(part)));

const PIECES = new Map<unknown, Check>([
  ["text", object({ text: string })],
  ["code", object({ text: string })],
  ["emphasis", object({ content: prose })],
  ["link", object({ url: string, content: prose })],
  ["image", object({ url: string, alt: string })],
  ["anchor", object({ id: string })],
  ["ref", object({ name: optional(string), content: optional(prose) })],
  ["math", object({ tex: string })],
]);

function piece(value: unknown): string | undefined {
  const check = isObject(value) ? PIECES.get(value.type) : undefined;
  return check ? check(value) : ` must be a string or a piece of type ${[...PIECES.keys()].join(", ")}`;
}

const block: Check = (value) =>
  isObject(value) && BLOCK_TYPES.has(String(value.type))
    ? undefined
    : ` must be a block of type ${[...BLOCK_TYPES].join(", ")}`;
const content = optional(listOf((part) => (typeof part === "string" || !block(part) ? undefined : piece(part))));

const entry = object({
  kind: string,
  location: object({ file: string, line }),
  name: optional(string),
  aliases: optional(listOf(string)),
  parent: optional(string),
  groups: optional(listOf(string)),
  declaration: optional(string),
  summary: optional(prose),
  body: content,
  params: optional(listOf(object({ name: string, body: content }))),
  returns: optional(listOf(object({ value: optional(prose), body: content }))),
  examples: optional(listOf(object({ code: string }))),
  tags: optional(listOf(object({ name: string, body: content }))),
});

const fileContent: Check = (value) =>
  typeof value === "string" || value instanceof Uint8Array ? undefined : " must be a string or bytes";

const SHAPES = {
  entries: listOf(entry),
  pages: listOf(object({ path: string, title: string, summary: optional(prose), blocks: listOf(block) })),
  files: listOf(object({ path: string, content: fileContent })),
};

/** Returns the value, or throws an error that names the first malformed field. */
export function checkShape<Value>(shape: keyof typeof SHAPES, value: Value): Value {
  const fault = SHAPES[shape](value);
  if (fault) throw new Error(`it returned malformed ${shape}: ${shape}${fault}`);
  return value;
}
