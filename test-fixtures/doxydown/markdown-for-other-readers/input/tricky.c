/***
 * @module tricky
 * Takes a | b, a list<table> or a <name>, with --flags and C:\temp\new.
 * - a list right under a line
 *   - and one inside it
 * - ```lua
 *   fenced = "in an item"
 *   ```
 * ```c
 * int fenced = a | b;
 * ```
 * #include is no heading, and x^2^ costs $5 or $6.
 * > [!NOTE]
 * > An alert.
 *
 * key | `a\|b`
 * --- | ---
 * ~~old~~ | see [below](#2-ways-to-call)
 *
 * 2 ways to call
 * --------------
 * 1) first
 * 2) second
 */

/***
 * @function tricky.open(a|b)
 * Ends in a lone ` backtick. And an open fence:
 * ```
 * left open
 */

/***
 * @function tricky.close()
 * Comes after a `fence`.
 */
