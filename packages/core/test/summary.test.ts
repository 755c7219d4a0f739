import { expect, test } from "vitest";
import { splitSummary, summaryOf } from "../src/prose/summary.js";

const prose = (...parts) => ({ type: "prose", prose: parts });
const code = { type: "code-block", text: "x();" };
const fullStop = { type: "text", text: "." };

test.each([
  ["below a heading", [prose("# Title\n\nOne. Two."), code, prose("Sample:")], ["One."]],
  ["right below two headings", [prose("# Title\n## Part\nOne\nline. Two.")], ["One line."]],
  ["below an underlined heading", [prose("Title\n=====\n\nOne. Two.")], ["One."]],
  ["below a section and code", [{ type: "section", heading: ["T"], blocks: [] }, code, prose("One.")], ["One."]],
  ["below a table", [prose("| a. b |\n| - |\n\nOne.")], ["One."]],
  ["in a list's first item", [{ type: "list", items: [[prose("One. Two.")], [prose("Three.")]] }], ["One."]],
  ["with an escaped full stop", [prose("Approx", fullStop, " one. Two.")], ["Approx", fullStop, " one."]],
  ["before a second paragraph", [prose("One\n\nTwo.")], ["One"]],
  ["nowhere", [prose("# Title"), code], undefined],
])("the first sentence stands %s", (_, body, expected) => {
  expect(summaryOf(body, false)).toEqual(expected);
});

test("the details keep what stands above the summary", () => {
  expect(splitSummary([prose("# Title\n\nOne. Two.")], false)).toEqual({
    summary: ["One."],
    details: [prose("# Title"), prose("Two.")],
  });
});

test.each([
  ["Frees buffers, locks, etc. Then it returns.", "Frees buffers, locks, etc."],
  ["Frees buffers, locks, etc. `now`. Then it returns.", "Frees buffers, locks, etc. `now`."],
  ["Holds approx. Ten items. More.", "Holds approx. Ten items."],
  ["Holds max. 10 items. More.", "Holds max. 10 items."],
  ["Waits 5 sec. or more. Then fails.", "Waits 5 sec. or more."],
  ["Opens it.\nthen waits.", "Opens it."],
  ["Opens it. gzclose shuts it.", "Opens it."],
  ["Opens it (or not. Who knows) at once. More.", "Opens it (or not. Who knows) at once."],
  ["Gives a char * for *p. More.", "Gives a char * for *p."],
  ["打开它。然后等待。", "打开它。"],
])("Markdown and plain text agree on the first sentence of %j", (written, sentence) => {
  expect(summaryOf([prose(written)])).toEqual([sentence]);
  if (/[`\n]/.test(written)) return;
  expect(summaryOf([prose({ type: "text", text: written })])).toEqual([{ type: "text", text: sentence }]);
});
