import { Flavour } from '@docgenrc/core';

interface HtmlOptions {
    title?: string | undefined;
    readme?: string | undefined;
    sourceUrl?: string | undefined;
    stylesheet?: string | undefined;
    singlePage: boolean;
    copyImages: boolean;
    remoteImages: boolean;
}

declare const html: Flavour<HtmlOptions>;

export { type HtmlOptions, html as default };
