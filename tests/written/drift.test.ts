import { expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

const DRIFT = /^(?:stale-name|stale-prototype|wrong-arguments|unknown-call)$/;

/** Each line that ends in `!code` must be reported with that code, and no other. */
function expectDrift(marked) {
  const files = Object.entries(marked).map(([path, text]) => [path, text.replace(/ *![a-z-]+$/gm, "")]);
  const expected = Object.entries(marked).flatMap(([path, text]) =>
    text.split("\n").flatMap(
      (line, index) =>
        /!([a-z-]+)$/
          .exec(line)
          ?.slice(1)
          .map((code) => `${path}:${index + 1} ${code}`) ?? [],
    ),
  );
  const { findings } = JSON.parse(
    workspace(Object.fromEntries(files)).run("docgen", ["check", "--format", "json"]).stdout,
  );
  const drift = findings.filter(({ code }) => DRIFT.test(code));
  expect(drift.map(({ code, location }) => `${location.file}:${location.line} ${code}`).sort()).toEqual(
    expected.sort(),
  );
  return drift.map(({ message }) => message);
}

const RAFT = `typedef unsigned raft_id;
/**
 * Launches.
 * @code
 * raft_id id = raft_launch(); !wrong-arguments
 * @endcode
 */
raft_id raft_launch(int logs);
int raft_pole(raft_id id, int depth);
int raft_name(raft_id id, const char *name);
int raft_log(const char *format, ...);
int raft_load(int weights[], void (*done)(int, int));
`;

test("pages about C", () => {
  const messages = expectDrift({
    "include/raft.h": RAFT,
    "src/raft.c": "// raft_sink is gone.\nint raft_leak(void) { return 0; }\n",
    "docs/api.md": `# Rafts
## int raft_sink(int id) !stale-name
## int raft_leak(void)
## int other_thing(void)
## raft_TYPE_init()
## int raft_pole(raft_id id) !stale-prototype
## int raft_name(raft_id id, char *name) !stale-prototype
## void raft_launch(int logs) !stale-prototype
## unsigned int raft_launch(const int count)
## int raft_log(const char *format, int first)
## int raft_load(int *weights, void (*done)(int a, int b))
## raft_pole()
`,
  });
  expect(messages).toContain(
    "this prototype of raft_name has char * for parameter 2, and the code has const char * (include/raft.h:10)",
  );
});

test("examples in C", () => {
  expectDrift({
    "include/raft.h": RAFT,
    "docs/guide.md": `# Rafts
\`\`\`c
static int raft_done(int a) { return raft_pole(a, max(1, 2)); }
int raft_pole(raft_id id, int depth);
raft_done(1);
raft_name(id, "a, b" /* , c */);
if (raft_pole(id) < 0) raft_log("%d %d", 1, 2); !wrong-arguments
raft_log(); !wrong-arguments
raft_load((int[]){1, 2}, NULL);
raft_pole(id, ...);
raft_pole(ARGS(id));
boat->raft_pole(1);
raft_swim(id); !unknown-call
// raft_fly(id);
printf("%d", 1);
\`\`\`
\`\`\`cpp
raft_pole(id);
\`\`\`
`,
    ".docgenrc": "guides: docs/guide.md\n",
  });
});

test("pages and examples in Lua", () => {
  expectDrift({
    "lua/loom.lua": `local M = {}
---Stretches.
---@param count integer
---@param opts table
function M.warp(count, opts) end
function M.weft(frame, colour) end
function M.dye(...) end
return M
`,
    "README.md": `# loom
## loom.weft(frame, colour, speed) !stale-prototype
## loom.warp(count [, opts])
## loom.dye(a, b)
## loom.spin(wool) !stale-name
## string.spin(wool)
## Use
\`\`\`lua
local l = require("loom")
l.weft(1, 2, 3) !wrong-arguments
loom.weft(function(a, b) return a, b end, { 1, 2 })
loom.weft(frame)
loom.warp(3)
require("loom").warp() !wrong-arguments
loom.dye(1, 2, 3)
loom.card(wool) !unknown-call
other.card(wool)
cloth:weft(1, 2, 3)
\`\`\`
`,
  });
});

test("a const before the name of a pointer type is no part of the call", () => {
  expectDrift({
    "include/raft.h": "typedef char *raft_t;\nint raft_tie(const raft_t raft);\nint raft_cut(const raft_t raft);\n",
    "docs/api.md": "## int raft_tie(raft_t raft)\n## int raft_cut(const char *raft) !stale-prototype\n",
  });
});
