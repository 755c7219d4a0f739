// What every command starts with. It is built into the command's package as dist/launch.cjs.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { importFile } from "./link.js";

interface Command {
  main(args: string[]): Promise<number>;
}

/** Runs the command of the package that this file was built into. */
export async function launch(): Promise<void> {
  const command = (await importFile(pathToFileURL(join(__dirname, "index.js")).href)) as Command;
  process.exitCode = await command.main(process.argv.slice(2));
}
