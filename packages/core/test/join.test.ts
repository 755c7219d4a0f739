import { expect, test } from "vitest";
import { buildModel, collectDiagnostics } from "../src/subpaths/build.js";
import { emptyDescription } from "../src/subpaths/plugin.js";

const rules = { unite: (duplicates) => [duplicates] };
const location = { file: "a.h", line: 1 };

const says = (words, more = {}) => ({ ...emptyDescription(words), body: [{ type: "prose", prose: [words] }], ...more });

function symbol(name, more = {}) {
  const { kind = "function", module, parent, declaredParams } = more;
  const toEntry = () => ({ kind, name, module, parent, location, declaration: `${name}();`, declaredParams });
  return { kind, name, location, rules, visibility: "known", toEntry, ...more };
}

const page = (name, description, more = {}) => ({
  kind: "description",
  name,
  location,
  describe: () => ({ ...description, rank: "written" }),
  ...more,
});

function build(...inputs) {
  const { diagnostics, report } = collectDiagnostics();
  const parsed = inputs.map((entries, number) => ({ dialect: { name: `d${number}` }, options: {}, entries }));
  const { entries, symbols } = buildModel(parsed, { report });
  return { entries, symbols, diagnostics, comments: entries.map(({ comment }) => comment) };
}

test("a description reaches an undocumented symbol of another input, which keeps the entry", () => {
  const { entries } = build([page("open", says("Opens it."))], [symbol("open"), symbol("close")]);
  expect(entries).toMatchObject([{ id: "d1:a.h:open:1", declaration: "open();", summary: ["Opens it."] }]);
});

test("the code of an undocumented name is not cut until it is read", () => {
  let cuts = 0;
  const toEntry = () => ({ declaration: `cut ${++cuts}` });
  const [name] = build([symbol("close", { toEntry })]).symbols.entries;
  expect([cuts, name.declaration, name.declaration]).toEqual([0, "cut 1", "cut 1"]);
});

test("a marked comment beats a page, and a page opens an ordinary comment", () => {
  const symbols = [
    symbol("a", { description: says("Marked.") }),
    symbol("b", { description: says("Ordinary.", { rank: "ordinary" }) }),
  ];
  const { comments } = build(symbols, [page("a", says("Page.")), page("b", says("Page."))]);
  expect(comments).toEqual(["Marked.", "Page.\n\nOrdinary."]);
});

test("duplicates are told apart by module, or get nothing", () => {
  const symbols = [symbol("net.open", { module: "net" }), symbol("fs.open", { module: "fs" })];
  expect(build(symbols, [page("open", says("Which?"))]).entries).toEqual([]);
  expect(build(symbols, [page("open", says("Files."), { module: "fs" })]).entries).toMatchObject([{ name: "fs.open" }]);
});

test("a field is named through any name of its type", () => {
  const members = [symbol("size", { kind: "member", parent: "ring_t" })];
  const type = symbol("ring_t", { kind: "type", aliases: ["ring_s"], members });
  expect(build([type], [page("size", says("No."))]).entries).toEqual([]);
  expect(build([type], [page("ring_s.size", says("Bytes."))]).comments).toEqual([undefined, "Bytes."]);
});

test("parameters take the names of the main declaration", () => {
  const description = says("Sends.", { params: [{ name: "s", body: ["Where."] }], declaredParams: ["s"] });
  const { entries } = build([symbol("send", { declaredParams: ["socket"] }), symbol("send", { description })]);
  expect(entries).toMatchObject([{ params: [{ name: "socket" }] }]);
});

test("hidden text joins no text that is shown", () => {
  const { comments } = build([
    symbol("a", { description: says("Public.") }),
    symbol("a", { description: says("Secret.", { hidden: true }) }),
    symbol("a", { description: says("Secret too."), visibility: "hidden" }),
  ]);
  expect(comments).toEqual(["Public."]);
});

test("a description that names nothing may make its symbol, which later ones find", () => {
  const orphan = () => symbol("gone");
  expect(build([page("gone", says("One."), { orphan }), page("gone", says("Two."), { orphan })]).comments).toEqual([
    "One.\n\nTwo.",
  ]);
});

test("a finished entry takes a description only if it has none", () => {
  const finished = [
    { kind: "function", name: "a", location, comment: "Own." },
    { kind: "function", name: "b", location, undocumented: true },
  ];
  expect(build(finished, [page("a", says("Page.")), page("b", says("Page."))]).comments).toEqual(["Own.", "Page."]);
});

test("a description that throws costs only itself", () => {
  const broken = page("a", says(""), { describe: () => JSON.parse("{") });
  const { comments, diagnostics } = build([symbol("a"), symbol("b")], [broken, page("b", says("Page."))]);
  expect([comments, diagnostics.map(({ code }) => code)]).toEqual([["Page."], ["plugin-failed"]]);
});
