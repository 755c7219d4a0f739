import { describeError, UsageError } from "@docgenrc/core";
import type { ProjectRun } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import type { Terminal } from "../output/terminal.js";
import { PreviewServer } from "../preview-server.js";
import { watchUntilInterrupted } from "../watch.js";

export interface ServeFlags extends Flags {
  port?: number;
}

const DEFAULT_PORT = 4400;
const ANY_FREE_PORT = 0;

/** Shows the site in a browser and keeps it current. Writes nothing. */
export async function runServe(flags: ServeFlags, terminal: Terminal): Promise<number> {
  const server = new PreviewServer();
  const address = await server.listen(flags.port ?? DEFAULT_PORT).catch((error) => {
    if (flags.port === undefined) return server.listen(ANY_FREE_PORT);
    const cause = error.code === "EADDRINUSE" ? "it is in use" : describeError(error);
    throw new UsageError(`cannot serve on port ${flags.port}: ${cause}`);
  });
  let announced = false;
  try {
    const onRun = ({ files }: ProjectRun): void => {
      if (files) server.publish(files);
      if (!announced) terminal.print(`Serving ${address}`);
      announced = true;
    };
    return await watchUntilInterrupted({ ...flags, flavour: flags.flavour ?? "html", preview: true, onRun }, terminal);
  } finally {
    server.close();
  }
}
