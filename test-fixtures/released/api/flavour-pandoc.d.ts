import { Flavour } from '@docgenrc/core';
import { WriteOptions } from '@docgenrc/markdown';

declare const pandoc: Flavour<WriteOptions>;

export { pandoc as default };
