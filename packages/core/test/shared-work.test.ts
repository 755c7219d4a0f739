import { expect, test } from "vitest";
import { createDependencies, SharedWork } from "../src/pipeline/shared-work.js";

test("a change reaches only those whose result differs", () => {
  const texts = new Map([["table", "a=1 b=2"]]);
  const sources = {
    paths: [],
    open: (stamps) => ({ list: () => undefined, include: (path) => stamps.set(path, texts.get(path)).get(path) }),
    areCurrent: (stamps) => [...stamps].every(([path, stamp]) => texts.get(path) === stamp),
  };
  let reads = 0;
  const table = ({ include }) => {
    reads++;
    return new Map(
      include("table")
        .split(" ")
        .map((row) => row.split("=")),
    );
  };
  const row = ({ shared }, key) => ({ value: shared(table).get(key) });
  const work = new SharedWork(sources);
  const users = ["a", "b", "c"].map((key) => {
    const dependencies = createDependencies();
    work.sharedFor(dependencies)(row, key);
    return dependencies;
  });
  expect(reads).toBe(1);

  texts.set("table", "a=1 b=3 c=4");
  work.startRun(sources);
  expect(users.map((user) => work.isCurrent(user))).toEqual([true, false, false]);
  expect([reads, ...work.files()]).toEqual([2, "table"]);
});
