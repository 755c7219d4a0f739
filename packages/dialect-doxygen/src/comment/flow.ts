import { Flow } from "@docgenrc/comment-prose";
import type { Block } from "@docgenrc/core/plugin";
import type { Tokeniser } from "./tokeniser.js";

/** What a clause's command does with its blocks, once its text is known to end at `end`. */
export type Finish = (tokeniser: Tokeniser, blocks: Block[], end: number) => void;

/** Gathers the blocks of one clause: a block command's text, or text that stands under no command. */
export class ClauseFlow extends Flow {
  /** Empty for text under no command. */
  command = "";
  /** The indentation of the command, and where its text starts. */
  indent = 0;
  start = 0;
  finish: Finish | undefined = undefined;
  /** Each open `@parblock`, with the place in `open` of the container that it keeps open. */
  parblocks: { depth: number | undefined }[] | undefined = undefined;
}
