import type { Page } from "../model/page.js";
import type { Context } from "../plugin.js";
import { checkPages } from "./check-shape.js";
import { createContext, type Host } from "./host.js";
import { claim, type Model } from "./model.js";
import type { FileSink } from "./page-renderer.js";
import type { OutputJob } from "./render.js";

/** Renders the pages that the flavour lays out itself. They get no index, and are joined only as files. */
export async function streamOwnLayout(
  job: OutputJob,
  host: Host,
  stream: (job: OutputJob) => Promise<void>,
): Promise<void> {
  const { flavour, options, join } = job.writer;
  const own: OutputJob = {
    ...job,
    model: withOwnPages(job, createContext(options, host), host),
    writer: { ...job.writer, index: false, join: false },
  };
  job.onOwnPages?.(own.model.pages.length);
  if (!join) return stream(own);
  const contents: Buffer[] = [];
  const sink: FileSink = { put: ({ content }) => void contents.push(Buffer.from(content)), keep: () => false };
  await stream({ ...own, sink });
  job.sink.put({ path: `index${flavour.extension}`, content: Buffer.concat(contents).toString() });
}

function withOwnPages({ model, writer }: OutputJob, context: Context, host: Host): Model {
  const claimed = new Map<string, Page>();
  const pages = checkPages(writer.flavour.layOut?.(model.entries, context) ?? []);
  return { ...model, pages: pages.filter((page) => claim(page, claimed, host)), inputOf: new Map() };
}
