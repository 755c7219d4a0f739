import library from "highlight.js";
import { expect, test } from "vitest";
import { grammarOf } from "../src/code/grammars.js";
import { highlight } from "../src/code/highlight.js";
import { render } from "./support.js";

const brief = (html) => html.replace(/<span class="([\w -]+)">/g, "{$1 ").replaceAll("</span>", "}");

test.each([
  [
    "c",
    "static size_t f(int a /* <b> */);",
    "{keyword static} {type size_t} {title f}({type int} a {comment /* &lt;b&gt; */});",
  ],
  [
    "C",
    '#include <a/b.h>\n #define A "\\"" \'c\' 0x1F',
    "{meta #include} {string &lt;a/b.h&gt;}\n {meta #define} A {string &quot;\\&quot;&quot;} {string 'c'} {number 0x1F}",
  ],
  ["h", "a /* never closed", "a {comment /* never closed}"],
  ["lua", "local a = '<'", "{keyword local} a = {string '&lt;'}"],
  [
    "lua",
    "function M.f(a) end -- <b>",
    "{keyword function} {title M}.{title f}(a) {keyword end} {comment -- &lt;b&gt;}",
  ],
  ["lua", "print(a.type, 1.5, nil)", "{built_in print}(a.type, {number 1.5}, {literal nil})"],
  ["lua", "[=[ ]] ]=] < --[[ a\nb", "{string [=[ ]] ]=]} &lt; {comment --[[ a\nb}"],
  ["sh", "# note", "{comment # note}"],
  ["ShellSession", "$ if", "{meta prompt_ $ }{language-bash {keyword if}}"],
  ["no-such-language", "if <a>", "if &lt;a&gt;"],
  ["../core", "if", "if"],
  [undefined, "if", "if"],
])("%s: %j", (language, code, expected) => {
  expect(brief(highlight(code, language))).toBe(expected);
});

test("every alias of highlight.js names the grammar that it does there", () => {
  const aliases = library.listLanguages().flatMap((name) => library.getLanguage(name).aliases ?? []);
  expect(aliases.length).toBeGreaterThan(150);
  expect(aliases.filter((alias) => library.getLanguage(grammarOf(alias)) !== library.getLanguage(alias))).toEqual([]);
  expect(aliases.filter((alias) => !library.listLanguages().includes(grammarOf(alias)))).toEqual([]);
});

test("documented types and macros are links in a declaration, unless the name is a parameter's or ambiguous", async () => {
  const at = (file) => ({ location: { file, line: 1 } });
  const entries = [
    { kind: "type", name: "ring", ...at("lib/ring.h") },
    { kind: "macro", name: "MAX", ...at("use.h") },
    { kind: "type", name: "twice", ...at("a.h") },
    { kind: "type", name: "twice", ...at("b.h") },
    { kind: "function", name: "f", declaration: "twice f(struct ring *ring, char a[MAX]);", ...at("use.h") },
  ];
  const pages = (all) =>
    [...new Set(all.map(({ location }) => location.file))].map((path) => ({
      path,
      title: path,
      blocks: all
        .filter(({ location }) => location.file === path)
        .map(({ id, name, declaration }) => ({
          type: "section",
          heading: [name],
          id: name,
          entryId: id,
          blocks: declaration ? [{ type: "code-block", role: "declaration", text: declaration }] : [],
        })),
    }));
  const { files } = await render({ entries, pages });
  expect(brief(files["use.h.html"])).toContain(
    '<code>twice <b>f</b>(<wbr>{keyword struct} <a href="lib/ring.h.html#ring">ring</a> *ring, {type char} a[<a href="#MAX">MAX</a>]);</code>',
  );
});
