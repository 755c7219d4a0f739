#include <stdlib.h>
#include <string.h>

#include "ringbuf/lines.h"

struct ringbuf {
    ringbuf_stats stats;
    ringbuf_policy policy;
    size_t oldest;
    unsigned char bytes[];
};

/** The memory is one block, so the ring never allocates again. */
ringbuf *ringbuf_create(size_t capacity, ringbuf_policy policy)
{
    ringbuf *ring = capacity > 0 && capacity <= RINGBUF_MAX_CAPACITY ? calloc(1, sizeof *ring + capacity) : NULL;
    if (ring) {
        ring->stats.capacity = capacity;
        ring->policy = policy;
    }
    return ring;
}

void ringbuf_destroy(ringbuf *ring) { free(ring); }

ringbuf_status ringbuf_write(ringbuf *ring, const void *data, size_t size)
{
    ringbuf_stats *stats = &ring->stats;
    if (ring->policy == RINGBUF_REJECT && size > stats->capacity - stats->used)
        return RINGBUF_FULL;
    for (size_t i = 0; i < size; i++) {
        if (stats->used == stats->capacity)
            stats->dropped += ringbuf_read(ring, NULL, 1);
        ring->bytes[(ring->oldest + stats->used++) % stats->capacity] = ((const unsigned char *)data)[i];
    }
    return RINGBUF_OK;
}

size_t ringbuf_peek(const ringbuf *ring, void *data, size_t size)
{
    size_t count = size < ring->stats.used ? size : ring->stats.used;
    for (size_t i = 0; data && i < count; i++)
        ((unsigned char *)data)[i] = ring->bytes[(ring->oldest + i) % ring->stats.capacity];
    return count;
}

size_t ringbuf_read(ringbuf *ring, void *data, size_t size)
{
    size_t count = ringbuf_peek(ring, data, size);
    ring->oldest = (ring->oldest + count) % ring->stats.capacity;
    ring->stats.used -= count;
    return count;
}

ringbuf_stats ringbuf_get_stats(const ringbuf *ring) { return ring->stats; }

ringbuf_status ringbuf_read_line(ringbuf *ring, char *line, size_t size)
{
    size_t count = ringbuf_peek(ring, line, size);
    char *end = memchr(line, '\n', count);
    if (!end) {
        line[0] = '\0';
        return count == size ? RINGBUF_TOO_LONG : RINGBUF_EMPTY;
    }
    *end = '\0';
    ringbuf_read(ring, NULL, (size_t)(end - line) + 1);
    return RINGBUF_OK;
}
