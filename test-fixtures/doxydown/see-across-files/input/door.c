/***
 * @module door
 * Needs a key (@see key.cut), or @see `key.copy`.
 * More at @see https://example.org/doors.
 */
