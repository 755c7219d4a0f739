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

/** A project with something of everything. `extraPages` makes it large. Its site is in `site`, built by the command. */
export function buildSample({ options = {}, extraPages = 0 } = {}) {
  const config = {
    title: "Wire <1>",
    readme: "README.md",
    sourceUrl: "https://git.example/{file}#L{line}",
    inputs: [{ dialect: "doxygen", files: ["include"] }],
    outputs: [{ flavour: "html", dir: "site", options }],
  };
  const folder = workspace({
    ".docgenrc": JSON.stringify(config),
    "README.md": README,
    "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle cx="4" cy="4" r="4"/></svg>',
    "include/ssl.h": HEADER,
    "include/a&b #1 é.h": "/** Has an odd file. */\nint wire_odd(void);\n",
  });
  for (let index = 0; index < extraPages; index++) {
    folder.write(`include/more/part${index}.h`, `/** One of many. */\nint wire_part${index}(void);\n`);
  }
  const { status, stderr } = folder.run("docgen", ["build"]);
  if (status !== 0) throw new Error(stderr);
  return folder;
}
