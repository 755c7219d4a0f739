import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const v8 = (): typeof import("node:v8") => require("node:v8");

let flagsMayDiffer = false;

/** From now on, scripts are looked up by V8's flags at once. Offering bytecode that V8 refuses costs a whole parse. */
export function expectOtherFlags(): void {
  flagsMayDiffer = true;
}

/**
 * Evaluates a script, from V8's bytecode for it where `cacheFolder` has that. The folder must lie in the package that
 * loads the script, so that only someone who could change that package can change what runs.
 */
export function runScript(file: string, source: Buffer, cacheFolder: string, name: string): unknown {
  const usual = join(cacheFolder, `${name}-${process.versions.v8}-${process.arch}`);
  return compile(file, source, flagsMayDiffer ? byFlags(usual) : usual, !flagsMayDiffer).runInThisContext();
}

const byFlags = (cacheFile: string): string => `${cacheFile}-${v8().cachedDataVersionTag()}`;

function compile(filename: string, source: Buffer, cacheFile: string, isUsual: boolean): Script {
  const text = source.toString();
  const cachedData = readBytecode(cacheFile, source);
  if (cachedData) {
    const script = new Script(text, { filename, cachedData });
    if (!script.cachedDataRejected) return script;
    // V8 refuses bytecode that was made under other flags. Those get a file of their own, so that runs do not take turns.
    if (isUsual) return compile(filename, source, byFlags(cacheFile), false);
  }
  return compileAndKeep(filename, source, cacheFile) ?? new Script(text, { filename });
}

/** The file ends with the whole source. V8 checks only its length, and would run the bytecode of another version. */
function readBytecode(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(cacheFile);
    const end = kept.length - source.length;
    return end > 0 && source.equals(kept.subarray(end)) ? kept.subarray(0, end) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing where the cache cannot be written, as in an install that belongs to another user. */
function compileAndKeep(filename: string, source: Buffer, cacheFile: string): Script | undefined {
  const folder = join(cacheFile, "..");
  try {
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    accessSync(folder, constants.W_OK);
  } catch {
    return undefined;
  }
  const script = compileEveryFunction(filename, source.toString());
  const temporary = `${cacheFile}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([script.createCachedData(), source]), { flag: "wx", mode: 0o644 });
    renameSync(temporary, cacheFile);
  } catch {
    rmSync(temporary, { force: true });
  }
  return script;
}

/** V8 would compile a function on its first call, and so leave it out of the cache. */
function compileEveryFunction(filename: string, text: string): Script {
  v8().setFlagsFromString("--no-lazy");
  try {
    // Without the offset, V8 would hand back what it compiled lazily after refusing some bytecode.
    return new Script(text, { filename, columnOffset: 1 });
  } finally {
    v8().setFlagsFromString("--lazy");
  }
}
