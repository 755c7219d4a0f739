import type { FileSink, RenderedFile } from "../pipeline/render.js";

export interface OutputSink extends FileSink {
  /** Called if the flavour did not fail. Without it, the files are dropped. */
  accept(): void;
}

/** Gathers the files in `files`. `previous` are those of the last run, which need not be rendered again. */
export function memorySink(files: RenderedFile[], previous: RenderedFile[] = []): OutputSink {
  const known = new Map(previous.map((file) => [file.path, file]));
  return {
    put: (file) => void files.push(file),
    keep(path) {
      const file = known.get(path);
      if (file) files.push(file);
      return file !== undefined;
    },
    accept() {},
  };
}

/** Passes each file on, and gathers it in `files` too. */
export function collectingSink(sink: OutputSink, files: RenderedFile[]): OutputSink {
  const put = (file: RenderedFile): void => {
    files.push(file);
    sink.put(file);
  };
  return { put, keep: () => false, accept: sink.accept };
}

/** Gives the joined pages, which a flavour hands over first, the name that the user chose. */
export function renamingSink(sink: OutputSink, name: string): OutputSink {
  let first: string | undefined;
  const rename = (path: string): string => {
    first ??= path;
    return path === first ? name : path;
  };
  return {
    put: (file) => sink.put({ ...file, path: rename(file.path) }),
    keep: (path) => sink.keep(rename(path)),
    accept: sink.accept,
  };
}
