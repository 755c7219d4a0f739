import type { BuildMemory } from "../cache.js";

export interface RunSettings {
  writes: boolean;
  /** Return the content of the files that go to folders. */
  collects: boolean;
  memory?: BuildMemory | undefined;
  /** The files that are known to have changed since the last run, absolute. */
  changed?: ReadonlySet<string> | undefined;
  /** The job is the last run's, and nothing but the content of `changed` differs. */
  isRepeat?: boolean | undefined;
}
