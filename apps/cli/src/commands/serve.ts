import { describeError, planBuild, UsageError } from "@docgenrc/core";
import type { Flags } from "../flags.js";
import type { Terminal } from "../output/terminal.js";
import { PreviewServer } from "../watch/preview-server.js";
import { watchProject } from "../watch/watch-project.js";
import { reportRun } from "./build.js";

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
    return await watchProject({ ...flags, flavour: flags.flavour ?? "html" }, terminal, {
      run({ job }) {
        job.outputs = job.outputs
          .slice(0, 1)
          .map((output) => ({ ...output, into: undefined, dir: undefined, pathFromOutput: (path) => `../${path}` }));
        return planBuild(job);
      },
      finish(prepared, plan, _, startedAt) {
        if (plan.rendered[0]) server.publish(plan.rendered[0]);
        reportRun(prepared, plan, terminal, startedAt);
        if (!announced) terminal.print(`Serving ${address}`);
        announced = true;
      },
    });
  } finally {
    server.close();
  }
}
