/**
 * @file
 * @brief Whole lines from a ring that is filled in pieces.
 */
#ifndef RINGBUF_LINES_H
#define RINGBUF_LINES_H

#include "ringbuf.h"

/**
 * Takes the oldest line out, if all of it has arrived.
 *
 * A line ends at `\n`, which is removed. The result always ends in a NUL.
 *
 * @note After #RINGBUF_TOO_LONG the line is still there: call again with more room, or skip it with ringbuf_read().
 *
 * @param[in,out] ring The ring.
 * @param[out]    line Receives the line.
 * @param[in]     size The room in @p line, at least 1.
 * @retval RINGBUF_OK       A line was taken.
 * @retval RINGBUF_EMPTY    No line is complete yet.
 * @retval RINGBUF_TOO_LONG The line needs more than @p size bytes.
 */
ringbuf_status ringbuf_read_line(ringbuf *ring, char *line, size_t size);

#endif
