/** Text that a template language, a Markdown extension or a typographer would act on. */
export const MARKS = [
  "such as {{1, 0}, {0, 1}}",
  `"quotes", it's... -- a | b, char *a, *b`,
  "for(;;) :smile: :) 8-) =( $5 and $6, a < b & c <T> [[toc]] {.cls}",
  "{% if x %} and {% endraw %} and {{ x }} {#id}",
  "::: tip",
  "<<< @/other.txt",
];

export const SOURCES = {
  "include/grid.h": `/**
 * Turns it; see grid_size(), GRID_SIZE, grid::size and [the top](../README.md).
 *
${MARKS.map((line) => ` * ${line}\n *`).join("\n")}
 * @code
 * int m[2][2] = {{1, 0}, {0, 1}}; // {%- endraw -%}
 * @endcode
 *
 * ![A picture](../art/_grid.svg) [lost](gone.md)
 *
 * | In | Out |
 * |----|-----|
 * | \`x\\|y\` | z |
 * | a \`b' | c |
 * | d | \`e\` |
 *
 * @param how One of:
 *   - left
 *     - hard left
 *       @code
 *       turn(-2);
 *       @endcode
 *   - right
 * @warning It is slow.
 */
void grid_turn(int how);

/** All zero. */
#define GRID_ZERO {{0}}
`,
  "include/_parts/_low.h": `/** A grid. */
struct grid {
  int size; /**< Its size. */
};
/** Its area; see grid_turn(). */
int grid_size(struct grid *g);
/** The least. */
#define GRID_SIZE 1
`,
  "art/_grid.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "README.md": "# Grid\n",
};

/** Markdown that would run `marker` in a browser, if it were copied into a page. */
export const SCRIPTS = [
  "[one](javascript:marker(a(b))) and ![two](JaVaScRiPt:marker)",
  "<javascript:marker> and <vbscript:marker>",
  "[three](java&#115;cript&colon;marker)",
  "[four](<\tjavascript:marker>) [five](&amp;#106;avascript:marker)",
  "[six]\n\n- [six]: javascript:marker",
  "[seven](data:text/html,marker)",
  '<a href="&#106avascript:marker">eight</a> <a href="javascript:marker" href="#">nine</a>',
  '<img src="https://example.com/a.png" onerror="marker()"> <b ONCLICK=marker()>ten</b>',
  '<div onclick="marker()">\n<a href="javascript:marker">eleven</a>\n</div>',
  '> a <b title=">"\n> onclick="marker()">twelve</b>',
  "a <!-- --!><script>marker()</script> --> b",
  "```{=html}\n<script>marker()</script>\n```",
];

/** What is left of `SCRIPTS` in HTML only where a browser would run it. */
export const RUNS = /<script>marker|<[a-z]+ [^<>]*(?:on[a-z]+|href|src)=(?:"(?!#)[^"]*)?marker/gi;

const TITLE = "Oars </title></script><script>marker()</script> <!--@include: ../../../notes.txt-->";
const INCLUDE = "<!--@include: ../../../notes.txt-->";

export const ACTIVE_TEXT = {
  "notes.txt": "PRIVATE NOTES",
  "include/oar.h": `/** @defgroup oars ${TITLE.replaceAll("@", "\\@").replaceAll("<", "\\<")}
 * @{ */

/** Pulls. Write \`${INCLUDE}\` for a part.

${SCRIPTS.join("\n\n")}

@code
a(); ${INCLUDE}
b(); // [!code focus]
@endcode
*/
void oar_pull(void);
/** @} */
`,
};

export const SHOWN_TEXT = [TITLE, `Write ${INCLUDE} for`, `a(); ${INCLUDE}\nb(); // [!code focus]`, "one and two"];
