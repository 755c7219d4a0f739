/***
 * @function door.lock(key)
 * Locks it.
 * @parm {string} key a slip of the pen
 * @constructor
 * ```
 * @decorator is code, and no tag
 * ```
 */
