import { UsageError } from "./diagnostics.js";
import type { SchemaIssue, StandardSchema } from "./plugin.js";
import { suggest } from "./spelling.js";

export type KeyPath = (string | number)[];

export interface ValueFault {
  path: KeyPath;
  message: string;
}

/** Wrong values in a config or in a plugin's options, each with the key that holds it. */
export class InvalidValueError extends UsageError {
  constructor(readonly faults: ValueFault[]) {
    super(faults.map(({ path, message }) => (path.length ? `${formatKeyPath(path)}: ${message}` : message)).join("\n"));
  }
}

export function formatKeyPath(path: KeyPath): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : index ? `.${key}` : key)).join("");
}

/** Validates a plugin's options and fills in its defaults. `at` is where they stand in the config. */
export async function resolveOptions<Options>(
  plugin: { name: string; options?: StandardSchema<Options> },
  given: unknown,
  at: KeyPath = ["options"],
): Promise<Options> {
  if (plugin.options) return validate(plugin.options, given ?? {}, at);
  const [key] = Object.keys(given ?? {});
  if (key !== undefined)
    throw new InvalidValueError([{ path: [...at, key], message: `${plugin.name} has no options` }]);
  return {} as Options;
}

export async function validate<Value>(schema: StandardSchema<Value>, given: unknown, at: KeyPath = []): Promise<Value> {
  const result = await schema["~standard"].validate(given);
  if (!result.issues) return result.value;
  const faults = result.issues.map((issue) => {
    const path = (issue.path ?? []).map((step) => (typeof step === "object" ? step.key : step));
    const keys = path.map((key) => (typeof key === "number" ? key : String(key)));
    return { path: [...at, ...keys], message: explain(issue, keys, schema) };
  });
  throw new InvalidValueError(faults);
}

// Standard Schema gives only a message. Valibot's schemas and issues are plain data, which allows a better one.
interface SchemaNode {
  entries?: Record<string, SchemaNode>;
  wrapped?: SchemaNode;
  item?: SchemaNode;
  value?: SchemaNode;
  options?: unknown[];
}

interface DetailedIssue extends SchemaIssue {
  kind?: string;
  type?: string;
  input?: unknown;
  expected?: string | null;
  received?: string;
}

const TYPE_WORDS = new Map([
  ["Array", "a list"],
  ["Object", "keys and values"],
  ["string", "text"],
  ["number", "a number"],
  ["boolean", "true or false"],
]);

function explain(issue: DetailedIssue, path: KeyPath, schema: object): string {
  const { kind, type, input, expected, received = "", message } = issue;
  if (kind !== "schema" || !expected) return message;
  if (expected === "never") {
    const keys = Object.keys(nodeAt(schema, path.slice(0, -1))?.entries ?? {});
    return `unknown key; ${suggest(String(path.at(-1)), keys)}`;
  }
  if (input === undefined) return "is required";
  if (type === "picklist") {
    return `${received} is not valid; ${suggest(String(input), nodeAt(schema, path)?.options?.map(String) ?? [])}`;
  }
  const wanted = expected.replace(/^\((.*)\)$/, "$1").split(" | ");
  const inWords = (name: string): string => TYPE_WORDS.get(name) ?? name;
  // YAML reads `1.10` as a number.
  const hint = typeof input === "number" && wanted.includes("string") ? "; put it in quotes" : "";
  return `must be ${wanted.map(inWords).join(" or ")}, not ${input === null ? "empty" : inWords(received)}${hint}`;
}

function nodeAt(schema: SchemaNode, path: KeyPath): SchemaNode | undefined {
  if (schema.wrapped) return nodeAt(schema.wrapped, path);
  const [key, ...rest] = path;
  if (key === undefined) return schema;
  const child = schema.entries?.[key] ?? schema.item ?? schema.value;
  return child && nodeAt(child, rest);
}
