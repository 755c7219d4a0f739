import type { CodeBlock, Section } from "@docgenrc/core/plugin";
import { indentCode, underline } from "./lines.js";

const OUTSIDE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** How one kind of text file marks what it shows. The writer fills the lines, and lays out lists and tables. */
export interface TextStyle {
  code(text: string): string;
  strong(text: string): string;
  link(label: string, url: string): string;
  image(alt: string, url: string): string;
  /** Changes a paragraph, heading or cell once its parts are joined, before it is wrapped. */
  phrase(text: string): string;
  /** A line such as "Parameters" above a list. */
  label(text: string): string;
  heading(text: string, level: number, width: number, anchor: string | undefined): string[];
  codeBlock(block: CodeBlock, width: number): string[];
  /** What stands before each line of a quote. */
  quote: string;
  /** Writes a section, if it is more than its heading and its blocks. */
  section?(section: Section, width: number): string[] | undefined;
}

/** Shows the URL after the label, unless the label says it already. */
function withUrl(label: string, url: string): string {
  const saysIt = label === "" || label === url || `mailto:${label}` === url || `http://${label}` === url;
  return saysIt ? label || url : `${label} (${url})`;
}

export const PLAIN_STYLE: TextStyle = {
  code: (text) => text,
  strong: (text) => text,
  link: (label, url) => (OUTSIDE_URL.test(url) ? withUrl(label, url) : label),
  image: withUrl,
  phrase: (text) => text,
  label: (text) => text,
  heading: underline,
  codeBlock: ({ text }) => indentCode(text),
  quote: "> ",
};
