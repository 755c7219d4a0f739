import { expect, test } from "vitest";
import { splitSummary, summaryOf } from "../src/summary.js";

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
  expect(splitSummary({ body: [prose("# Title\n\nOne. Two.")] })).toEqual({
    summary: ["One."],
    details: [prose("# Title"), prose("Two.")],
  });
});
