import type { Signature, SignatureParam } from "@docgenrc/core/plugin";

const NAME = /^[A-Za-z_]\w*$/;

/**
 * Reads `f(a[, b=1], {options}, rest...)`. Authors leave square brackets open and put commas on either side of them.
 * Undefined if there is no list.
 */
export function readSignature(written: string): Signature | undefined {
  const start = written.indexOf("(");
  if (start < 0) return undefined;
  const params: SignatureParam[] = [];
  let piece = "";
  let isOptional = false;
  let brackets = 0;
  let depth = 0;
  const finish = (): void => {
    if (piece.trim() !== "") params.push(readParam(piece.trim(), isOptional));
    piece = "";
  };
  for (const [token] of written.slice(start + 1).matchAll(/"[^"]*"|'[^']*'|[^"'()[\]{},]+|./gs)) {
    if (depth === 0 && token === ")") break;
    if (depth === 0 && token === ",") finish();
    else if (depth === 0 && token === "[") brackets++;
    else if (depth === 0 && token === "]") brackets = Math.max(0, brackets - 1);
    else {
      if (token === "(" || token === "{") depth++;
      else if (token === ")" || token === "}") depth = Math.max(0, depth - 1);
      if (piece === "") isOptional = brackets > 0;
      piece += piece === "" ? token.trimStart() : token;
    }
  }
  finish();
  return { params, returns: [] };
}

function readParam(piece: string, isBracketed: boolean): SignatureParam {
  const optional = isBracketed || undefined;
  if (piece.startsWith("{")) return { type: "table", optional };
  if (/^function\s*\(/.test(piece)) return { type: "function", optional };
  const equals = piece.indexOf("=");
  const head = equals < 0 ? piece : piece.slice(0, equals).trimEnd();
  if (head.includes("..")) return { name: "..." };
  const word = head.endsWith("?") ? head.slice(0, -1) : head;
  return {
    name: NAME.test(word) ? word : undefined,
    optional: isBracketed || word !== piece || undefined,
    default: equals < 0 ? undefined : piece.slice(equals + 1).trim(),
  };
}
