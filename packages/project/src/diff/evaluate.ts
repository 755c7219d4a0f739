import { tokensOf } from "./c-tokens.js";

type Operation = (a: bigint, b: bigint) => bigint | undefined;

const WIDEST_SHIFT = 64n;
const MAX_TOKENS = 500;
const LARGEST = 1n << 128n;

/** From the loosest binding to the tightest. */
const LEVELS: ReadonlyMap<string | undefined, Operation>[] = [
  new Map([["|", (a, b) => a | b]]),
  new Map([["^", (a, b) => a ^ b]]),
  new Map([["&", (a, b) => a & b]]),
  new Map<string, Operation>([
    ["<<", (a, b) => (b >= 0n && b <= WIDEST_SHIFT ? a << b : undefined)],
    [">>", (a, b) => (b >= 0n ? a >> b : undefined)],
  ]),
  new Map<string, Operation>([
    ["+", (a, b) => a + b],
    ["-", (a, b) => a - b],
  ]),
  new Map<string, Operation>([
    ["*", (a, b) => a * b],
    ["/", (a, b) => (b === 0n ? undefined : a / b)],
    ["%", (a, b) => (b === 0n ? undefined : a % b)],
  ]),
];

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)[ul]*$/i;

/** The value of a constant integer expression, or undefined if telling it would take a compiler. */
export function evaluate(code: string, valueOfName: (name: string) => bigint | undefined): bigint | undefined {
  const tokens = tokensOf(code);
  if (tokens.length > MAX_TOKENS) return undefined;
  let at = 0;

  const binary = (level: number): bigint | undefined => {
    const operations = LEVELS[level];
    if (!operations) return unary();
    let left = binary(level + 1);
    for (
      let operate = operations.get(tokens[at]);
      operate && left !== undefined;
      operate = operations.get(tokens[at])
    ) {
      at++;
      const right = binary(level + 1);
      left = right === undefined ? undefined : operate(left, right);
    }
    return left;
  };

  const unary = (): bigint | undefined => {
    const token = tokens[at++] ?? "";
    if (token === "(") {
      const inner = binary(0);
      return tokens[at++] === ")" ? inner : undefined;
    }
    if (token !== "-" && token !== "+" && token !== "~") return literal(token) ?? valueOfName(token);
    const operand = unary();
    if (operand === undefined || token === "+") return operand;
    return token === "-" ? -operand : ~operand;
  };

  const value = binary(0);
  return at === tokens.length && value !== undefined && value < LARGEST && value > -LARGEST ? value : undefined;
}

function literal(token: string): bigint | undefined {
  if (/^'[^\\]'$/.test(token)) return BigInt(token.charCodeAt(1));
  const digits = INTEGER.exec(token)?.[1];
  if (digits === undefined) return undefined;
  return BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
}
