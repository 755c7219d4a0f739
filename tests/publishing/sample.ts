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
  "include/_impl/_low.h": `/** A grid. */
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
