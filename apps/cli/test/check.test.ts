import { expect, test } from "vitest";
import { CONFIG, documented, project } from "./sources.js";

const HEADER = `#ifndef LAMP_H
#define LAMP_H
/**
 * Dims it. See #lamp_gone.
 * @param levle how bright
 */
int lamp_dim(int level);
/** Blinks. @param times how often */
int lamp_blink(int times, int pause);
/** Logs. @param format the text @param ... its values */
int lamp_log(const char *format, ...);
int lamp_secret(void);
#endif
`;

function lamp(rules = "") {
  const folder = project({ ".docgenrc": `inputs: [{ dialect: doxygen, files: lamp.h }]\n${rules}`, "lamp.h": HEADER });
  folder.docgen();
  return folder;
}

test("finds dead references, wrong parameters and undocumented declarations", () => {
  const { status, stdout } = lamp().docgen("check", "--format", "json");
  const { findings, coverage } = JSON.parse(stdout);
  expect(findings.map(({ code, location }) => `${location.line} ${code}`)).toEqual([
    "4 unresolved-reference",
    "5 unknown-param",
    "9 missing-param",
    "12 undocumented",
  ]);
  expect(findings[1].message).toContain('did you mean "level"?');
  expect([status, coverage]).toEqual([0, { documented: 3, total: 4, percent: 75 }]);
});

test("prints as a compiler does, or as GitHub annotations", () => {
  const { docgen } = lamp();
  expect(docgen("check").stderr).toMatch(/lamp\.h:12:1: warning: .*\n {3}12 \| int lamp_secret\(void\);\n {6}\| \^\n/);
  expect(docgen("check", "--format", "github").stdout).toContain(
    "::warning file=lamp.h,line=12,col=1,title=undocumented::",
  );
});

test("fails below the minimum coverage, on a rule set to error, or with --strict", () => {
  const { docgen } = lamp();
  const statuses = [["--min-coverage", "75"], ["--min-coverage", "75.1"], ["--strict"], ["--min-coverage", "x"]];
  expect(statuses.map((flags) => docgen("check", ...flags).status)).toEqual([0, 1, 1, 2]);
  const { status, stderr } = lamp("rules: { missing-param: error, undocumented: off }").docgen("check");
  expect(stderr).toMatch(/error: .*\[missing-param\]/);
  expect(stderr).not.toContain("[undocumented]");
  expect(status).toBe(1);
});

test("shows a diff of a stale page, names missing and orphaned ones, and writes nothing", () => {
  const { docgen, list, read, remove, write } = project();
  docgen();
  expect(docgen("check").status).toBe(0);
  write("src/a.c", documented("a()", "Changed."));
  write("src/c.c", documented("c()"));
  remove("src/b.c");
  const snapshot = () => list().map((file) => [file, read(file)]);
  const before = snapshot();
  const { status, stderr } = docgen("check");
  expect(stderr).toMatch(/src\/a\.md:\d+: error: this page is out of date[\s\S]* {4}-Does it\.\n {4}\+Changed\./);
  expect(stderr).toContain("src/c.md: error: this page is missing");
  expect(stderr).toContain("src/b.md: error: no source gives this page any more");
  expect([status, snapshot()]).toEqual([1, before]);
});

test("pages that were never built fail, unless git ignores them or there is no config", () => {
  expect(project().docgen("check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("have not been built"),
  });
  expect(project({ ".gitignore": "/docs/api\n" }).docgen("check").status).toBe(0);
  expect(project({ ".docgenrc": `${CONFIG}rules: { stale-page: off }` }).docgen("check").status).toBe(0);
  const bare = project();
  bare.remove(".docgenrc");
  expect(bare.docgen("check").status).toBe(0);
});

test("without a config, a header with no comment at all counts against the coverage", () => {
  const { docgen, remove } = project({ "lamp.h": HEADER, "bare.h": "int bare(void);\n" });
  remove(".docgenrc");
  expect(JSON.parse(docgen("check", "--format", "json").stdout).coverage).toMatchObject({ documented: 3, total: 5 });
});
