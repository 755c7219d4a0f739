import { tokensOf } from "../code-tokens.js";

/** Undefined where telling the number would take a compiler. */
type Value = bigint | undefined;
type Operation = (a: Value, b: Value) => Value;

const WIDEST_SHIFT = 64n;
const MAX_TOKENS = 500;
const LARGEST = 1n << 128n;

/** An operation that needs both of its operands. */
function strict(operate: (a: bigint, b: bigint) => Value | boolean): Operation {
  return (a, b) => {
    const result = a === undefined || b === undefined ? undefined : operate(a, b);
    return result === undefined ? undefined : BigInt(result);
  };
}

/** From the loosest binding to the tightest. One known side may decide `||` and `&&`. */
const LEVELS: ReadonlyMap<string | undefined, Operation>[] = [
  new Map([["||", (a, b) => (a || b ? 1n : a === b ? a : undefined)]]),
  new Map([["&&", (a, b) => (a === 0n || b === 0n ? 0n : a && b && 1n)]]),
  new Map([["|", strict((a, b) => a | b)]]),
  new Map([["^", strict((a, b) => a ^ b)]]),
  new Map([["&", strict((a, b) => a & b)]]),
  new Map([
    ["==", strict((a, b) => a === b)],
    ["!=", strict((a, b) => a !== b)],
  ]),
  new Map([
    ["<", strict((a, b) => a < b)],
    [">", strict((a, b) => a > b)],
    ["<=", strict((a, b) => a <= b)],
    [">=", strict((a, b) => a >= b)],
  ]),
  new Map([
    ["<<", strict((a, b) => (b >= 0n && b <= WIDEST_SHIFT ? a << b : undefined))],
    [">>", strict((a, b) => (b >= 0n ? a >> b : undefined))],
  ]),
  new Map([
    ["+", strict((a, b) => a + b)],
    ["-", strict((a, b) => a - b)],
  ]),
  new Map([
    ["*", strict((a, b) => a * b)],
    ["/", strict((a, b) => (b === 0n ? undefined : a / b))],
    ["%", strict((a, b) => (b === 0n ? undefined : a % b))],
  ]),
];

const PREFIXES = new Map<string, (a: bigint) => bigint>([
  ["+", (a) => a],
  ["-", (a) => -a],
  ["~", (a) => ~a],
  ["!", (a) => BigInt(a === 0n)],
]);

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)[ul]*$/i;
const NAME = /^[A-Za-z_$]/;

/**
 * The value of a constant integer expression, or undefined if telling it would take a compiler. `isDefined` answers
 * the `defined` operator of a preprocessor line.
 */
export function evaluate(
  code: string,
  valueOfName: (name: string) => Value,
  isDefined: (name: string) => boolean | undefined = () => undefined,
): Value {
  const tokens = tokensOf(code);
  if (tokens.length > MAX_TOKENS) return undefined;
  let at = 0;
  let isWellFormed = true;
  const skip = (token: string): boolean => tokens[at] === token && ++at > 0;
  const expect = (token: string): void => {
    isWellFormed &&= skip(token);
  };

  const conditional = (): Value => {
    const test = binary(0);
    if (!skip("?")) return test;
    const ifTrue = conditional();
    expect(":");
    const ifFalse = conditional();
    if (test === undefined) return undefined;
    return test === 0n ? ifFalse : ifTrue;
  };

  const binary = (level: number): Value => {
    const operations = LEVELS[level];
    if (!operations) return unary();
    let left = binary(level + 1);
    for (let operate = operations.get(tokens[at]); operate; operate = operations.get(tokens[at])) {
      at++;
      left = operate(left, binary(level + 1));
    }
    return left;
  };

  const unary = (): Value => {
    const token = tokens[at++] ?? "";
    const prefix = PREFIXES.get(token);
    if (prefix) {
      const operand = unary();
      return operand === undefined ? undefined : prefix(operand);
    }
    if (token === "(") {
      const inner = conditional();
      expect(")");
      return inner;
    }
    if (token === "defined") return defined();
    return NAME.test(token) ? valueOfName(token) : literal(token);
  };

  const defined = (): Value => {
    const hasBrackets = skip("(");
    const answer = isDefined(tokens[at++] ?? "");
    if (hasBrackets) expect(")");
    return answer === undefined ? undefined : BigInt(answer);
  };

  const value = conditional();
  if (!isWellFormed || at !== tokens.length || value === undefined) return undefined;
  return value < LARGEST && value > -LARGEST ? value : undefined;
}

function literal(token: string): Value {
  if (/^'[^\\]'$/.test(token)) return BigInt(token.charCodeAt(1));
  const digits = INTEGER.exec(token)?.[1];
  if (digits === undefined) return undefined;
  return BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
}
