import { UsageError } from "../diagnostics.js";
import { encodingFault } from "./decode.js";

const FLAG = "--encoding";

/** Takes `--encoding NAME` out of a drop-in's arguments, whose other flags follow the original's own rules. */
export function takeEncodingFlag(given: readonly string[]): { args: string[]; encoding: string | undefined } {
  const args: string[] = [];
  let encoding: string | undefined;
  for (let index = 0; index < given.length; index++) {
    const arg = given[index] ?? "";
    if (arg === "--") return { args: [...args, ...given.slice(index)], encoding };
    if (arg !== FLAG && !arg.startsWith(`${FLAG}=`)) {
      args.push(arg);
      continue;
    }
    encoding = arg === FLAG ? given[++index] : arg.slice(FLAG.length + 1);
    const fault = encoding ? encodingFault(encoding) : "it needs the name of an encoding";
    if (fault) throw new UsageError(`${FLAG}: ${fault}`);
  }
  return { args, encoding };
}
