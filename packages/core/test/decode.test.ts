import { expect, test } from "vitest";
import { decodeSource } from "../src/files/decode.js";
import { formatDiagnostic } from "../src/index.js";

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

test("a bad byte is replaced and named, and the rest stays UTF-8", () => {
  const { text, messages } = decode(Buffer.concat([Buffer.from("a\nJos\xE9\n", "latin1"), Buffer.from(TEXT)]));
  expect(text).toBe(`a\nJos\uFFFD\n${TEXT}`);
  expect(messages).toEqual([expect.stringMatching(/^a\.c:2: warning: .*--encoding/)]);
  expect(decode([0x41, 0xff], "gbk").messages).toEqual([expect.stringContaining("not valid GBK")]);
  expect(decode("\uFFFD").messages).toEqual([]);
});

test.each([
  ["windows-1252", [0x80], "€"],
  ["cp936", [0xd6, 0xaf], "织"],
  ["CP54936", [0x81, 0x30, 0x84, 0x36], "¥"],
  ["cp1200", [0x41, 0], "A"],
])("%s is known", (encoding, bytes, text) => {
  expect(decode(bytes, encoding)).toEqual({ text, messages: [] });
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
