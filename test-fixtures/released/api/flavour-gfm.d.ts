import { Flavour } from '@docgenrc/core';
import { WriteOptions } from '@docgenrc/markdown';

interface GfmOptions extends WriteOptions {
    fence: "backticks" | "tildes";
}
declare const gfm: Flavour<GfmOptions>;

export { type GfmOptions, gfm as default };
