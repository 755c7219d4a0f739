import { expect, test } from "vitest";
import { findMarkers } from "../src/build/markers.js";

const FILE = Buffer.from("<!-- docgen:start -->\n<!-- docgen:end -->\nMine.\n");

test.each(["<!-- docgen : end -->\n", "<!--docgen:start-->\u00A0\n", "```c\nopen\n", "~~~\na\n~~~\n\n````\n```\n"])(
  "after %j is put between the markers, they are found again",
  (text) => {
    const fill = (bytes) => findMarkers(bytes, "docgen", "README.md", () => {})?.fill(text);
    const once = fill(FILE);
    expect(fill(once)?.toString()).toBe(once.toString());
  },
);
