import { groupBy } from "@docgenrc/core/plugin";
import type { Repository } from "./repository.js";

export interface Blob {
  repository: Repository;
  hash: string;
}

/** Content is fetched from git in portions of about this size, and a larger file is not fetched at all. */
const PORTION_BYTES = 64 * 1024 * 1024;
const NEWLINE = 10;

/** Gives each blob with its content, or with its size if it is too large to read, or with undefined if git lacks it. */
export function* readBlobs<Wanted extends Blob>(blobs: Wanted[]): Iterable<[Wanted, Buffer | number | undefined]> {
  for (const [repository, own] of groupBy(blobs, (blob) => blob.repository)) {
    const sizes = sizesOf(repository, own);
    let portion: [Wanted, number][] = [];
    let bytes = 0;
    for (const [index, blob] of own.entries()) {
      const size = sizes[index];
      if (size === undefined || size > PORTION_BYTES) {
        yield [blob, size];
        continue;
      }
      portion.push([blob, size]);
      bytes += size;
      if (bytes < PORTION_BYTES) continue;
      yield* readPortion(repository, portion);
      [portion, bytes] = [[], 0];
    }
    if (portion.length > 0) yield* readPortion(repository, portion);
  }
}

const asInput = (blobs: Blob[]): string => blobs.map(({ hash }) => `${hash}\n`).join("");

function sizesOf(repository: Repository, blobs: Blob[]): (number | undefined)[] {
  const lines = repository.run(["cat-file", "--batch-check=%(objectsize)"], asInput(blobs))?.toString().split("\n");
  return lines?.map((line) => (/^\d+$/.test(line) ? Number(line) : undefined)) ?? [];
}

function* readPortion<Wanted extends Blob>(
  repository: Repository,
  portion: [Wanted, number][],
): Iterable<[Wanted, Buffer | undefined]> {
  const output = repository.run(["cat-file", "--batch"], asInput(portion.map(([blob]) => blob)));
  let end = -1;
  for (const [blob, size] of portion) {
    const start = (output?.indexOf(NEWLINE, end + 1) ?? 0) + 1;
    end = start + size;
    yield [blob, output?.subarray(start, end)];
  }
}
