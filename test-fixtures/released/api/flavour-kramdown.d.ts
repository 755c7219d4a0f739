import { Flavour } from '@docgenrc/core';
import { WriteOptions } from '@docgenrc/markdown';

declare const kramdown: Flavour<WriteOptions>;

export { kramdown as default };
