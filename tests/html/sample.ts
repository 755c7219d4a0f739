import { afterAll, beforeAll } from "vitest";
import { workspace } from "../support/workspace.js";

const README = `# Wire

Sends ![a dot](dot.svg) packets. [![Build](https://ci.example/badge.svg)](https://ci.example) :warning:

> [!WARNING]
> Not for <T> or \`</script>\`.

> [!TIP]
> See [the table](#sizes).

> [!NOTE]
> A note.

> [!IMPORTANT]
> Costs $O(n^2)$.

## Sizes

| ${Array.from({ length: 12 }, (_, index) => `column_${index}`).join(" | ")} |
|${" --- |".repeat(12)}
|${" 1 |".repeat(12)}

- [x] Send
- [ ] Receive, as in ${"unbroken".repeat(12)}

\`\`\`python
@cache
def send(n): return print("${"long ".repeat(40)}", 1) # now
\`\`\`

<details><summary>More</summary>

<img src="dot.svg" alt="" onload="document.title = 'ran'"><script>document.title = "ran"</script>
[A link](javascript:document.title='ran')

</details>
`;

const HEADER = `/** @file
 * @brief The secure layer. */

/** A connection. */
typedef struct wire_ssl_context {
    int state; /**< Where the handshake stands. */
} wire_ssl_context;

/** The most bytes in a record. */
#define WIRE_SSL_A_LIMIT_WITH_A_NAME_THAT_IS_WIDER_THAN_A_PHONE_OR_A_SIDEBAR 16384

/** Fetches one record, as wire_ssl_read() does. */
int wire_ssl_read_record(wire_ssl_context *ssl);

/**
 * Takes bytes from the peer if a < b && c, and ignores \`</script><img src=x>\`.
 * @param ssl The connection.
 * @param buffer Where they go.
 * @return Their number.
 * @note It may block.
 */
int wire_ssl_read(wire_ssl_context *ssl,
                  unsigned char buffer[WIRE_SSL_A_LIMIT_WITH_A_NAME_THAT_IS_WIDER_THAN_A_PHONE_OR_A_SIDEBAR]);

/** Reads the old way.
 * @deprecated Use wire_ssl_read(). */
int wire_ssl_fetch(wire_ssl_context *ssl);
`;

const LONG_NAME = "WIRE_STATE_MODIFIERS_THAT_ARE_LATCHED_OR_LOCKED_AND_THEN_SOME_MORE_WORDS_TO_FILL_A_WIDE_WINDOW";

const call = (index) => `/**
 * Makes call ${index}.
 *
 * The fine print of call ${index}.
 * @param link The link.
 */
int wire_call${index}(wire_link *link, void (*done)(int status, int count), const unsigned char *bytes_to_send, unsigned long length);
`;

const LONG_HEADER = `/**
 * A link.
 *
 * | Name | Other name | Use |
 * | --- | --- | --- |
 * | WIRE_LINK_FORMAT_TEXT_V1 | WIRE_LINK_FORMAT_TEXT_V2 | Compatibility |
 */
typedef struct wire_link {
    int speed; /**< In bits. */
} wire_link;

/** Is set as in https://example.org/${"unbroken".repeat(12)}. */
#define ${LONG_NAME} 1

${Array.from({ length: 40 }, (_, index) => call(index)).join("\n")}`;

const luaModule = (method) => `--[[[
-- @module wire_task
-- Handles tasks.
-- @example
-- local task = wire_task.new()
--]]

--[[[
-- @method task:${method}(name)
-- Finds one.
-- @param {string} name which
--]]
`;

/** Many pages, a long one, namesakes, and a second dialect. It has no README. */
function largeProject() {
  const files = {
    "include/long.h": LONG_HEADER,
    "include/Zebra.h":
      '/** Has <b id="docgen:content">the ids</b> of <b id="docgen:outline">the site</b>. */\nint wire_zebra(void);\n/** Too. */\nint wire_zebu(void);\n',
    "include/tls.h": "/** @page tls-overview Overview\n * Of TLS. */\n",
    "include/udp.h": "/** @page udp-overview Overview\n * Of UDP. */\n",
    "lua/task.lua": luaModule("get_header"),
    "lua/task_extra.lua": luaModule("get_footer"),
  };
  for (let index = 0; index < 60; index++) {
    files[`include/more/part${index}.h`] = `/** One of many. */\nint wire_part${index}(void);\n`;
  }
  const inputs = [
    { dialect: "doxygen", files: ["include"] },
    { dialect: "doxydown", files: ["lua"] },
  ];
  return { files, config: { readme: false, version: "2.1", tagline: "Packets, simply", logo: "dot.svg", inputs } };
}

/** Long names, and short ones that are part of others. */
function namesProject() {
  const declare = (names) => names.map((name) => `/** Does it. */\nint ${name}(void);\n`).join("");
  const numbered = (start) => Array.from({ length: 12 }, (_, index) => start + index);
  const files = {
    "boiler_room_valve_control.h": declare([...numbered("valve"), "ValveOpenTheMainSupplyLineAfterWarmingItUp"]),
    "oil.h": `${declare([...numbered("oil_pump_"), "oil_pump"])}
#ifdef OIL_HEATED
/** Warms the oil.
 *
 * | Flag | Meaning |
 * | --- | --- |
 * | \`OIL_WARM_SLOWLY\` | ${"It takes its time. ".repeat(20)} |
 */
int oil_warm(void);
#endif`,
    "temperature_compensation_tables_for_winter.h": declare(["winter"]),
    ...Object.fromEntries(numbered("part").map((name) => [`${name}.h`, declare([name])])),
  };
  return { files, config: { inputs: [{ dialect: "doxygen", files: ["*.h"] }] } };
}

/** A project with something of everything. Its site is in `site`, built by the command. */
export function buildSample({ options = {}, more = {}, onDone = undefined } = {}) {
  const config = {
    title: "Wire <1>",
    readme: "README.md",
    sourceUrl: "https://git.example/{file}#L{line}",
    inputs: [{ dialect: "doxygen", files: ["include"] }],
    outputs: [{ flavour: "html", dir: "site", options }],
    ...more.config,
  };
  const files = {
    ".docgenrc": JSON.stringify(config),
    "README.md": README,
    "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle cx="4" cy="4" r="4"/></svg>',
    "include/ssl.h": HEADER,
    "include/a&b #1 é.h": "/** Has an odd file. */\nint wire_odd(void);\n",
    ...more.files,
  };
  const folder = workspace(files, onDone);
  const { status, stderr } = folder.run("docgen", ["build"]);
  if (status !== 0) throw new Error(stderr);
  return folder;
}

/** A small site, a large one and one of awkward names, built once for all tests of a file. */
export function useSamples() {
  const samples = {};
  const removals = [];
  const onDone = (remove) => removals.push(remove);
  beforeAll(() => {
    samples.small = buildSample({ onDone });
    samples.large = buildSample({ more: largeProject(), onDone });
    samples.names = buildSample({ more: namesProject(), onDone });
  });
  afterAll(() => {
    for (const remove of removals) remove();
  });
  return samples;
}
