import { expect, test } from "vitest";
import { decodeSource, formatDiagnostic } from "../src/index.js";

function decode(bytes, encoding) {
  const messages = [];
  const source = decodeSource(Buffer.from(bytes), "a.c", {
    encoding,
    report: (fault) => messages.push(formatDiagnostic(fault)),
  });
  return { text: source?.text, messages };
}

const TEXT = "née\n€5\n";

test.each([
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["lone CR", TEXT.replaceAll("\n", "\r")],
  ["a byte order mark", `\uFEFF${TEXT}`],
  ["two files with marks, joined", "\uFEFFnée\n\uFEFF€5\n"],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
])("%s gives the clean text", (_, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, messages: [] });
});

test("other bytes are Windows-1252, with one warning at the first of them", () => {
  const { text, messages } = decode(Buffer.from("a\nn\xE9e\n\x805\n", "latin1"));
  expect(text).toBe(`a\n${TEXT}`);
  expect(messages).toEqual([expect.stringMatching(/^a\.c:2: warning: .*Windows-1252/)]);
});

test("a named encoding is used in silence, but a byte order mark beats it", () => {
  expect(decode([0xc4, 0xc1], "koi8-r")).toEqual({ text: "да", messages: [] });
  expect(decode("\uFEFFда", "koi8-r").text).toBe("да");
});

test("a binary file is named and not read", () => {
  expect(decode([0x7f, 0x45, 0, 1])).toEqual({
    text: undefined,
    messages: [expect.stringMatching(/^a\.c: error: .*binary/)],
  });
});
