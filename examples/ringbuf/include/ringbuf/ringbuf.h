/**
 * @file
 * @brief A fixed-size queue of bytes.
 *
 * Make a ring with ringbuf_create(), fill it with ringbuf_write() and drain it with ringbuf_read().
 * Bytes come out in the order in which they went in.
 *
 * @warning A ring has no lock. Guard it yourself if several threads use it.
 */
#ifndef RINGBUF_H
#define RINGBUF_H

#include <stddef.h>

/** The largest capacity that ringbuf_create() accepts, in bytes. */
#define RINGBUF_MAX_CAPACITY ((size_t)1 << 30)

/** A ring. Its fields are private; see ringbuf_get_stats(). */
typedef struct ringbuf ringbuf;

/** The result of a call that can fail. */
typedef enum {
    RINGBUF_OK,      /**< All went well. */
    RINGBUF_FULL,    /**< The data does not fit, and nothing was written. */
    RINGBUF_EMPTY,   /**< There is not enough to read yet. */
    RINGBUF_TOO_LONG /**< The caller's buffer is too small. */
} ringbuf_status;

/** What a write does when the ring is full. */
typedef enum {
    RINGBUF_REJECT,   /**< Fail with #RINGBUF_FULL. Right for protocols. */
    RINGBUF_OVERWRITE /**< Drop the oldest bytes. Right for logs and meters. */
} ringbuf_policy;

/** Counters since the ring was made. */
typedef struct {
    size_t capacity; /**< The most bytes that it can hold. */
    size_t used;     /**< The bytes that wait to be read. */
    size_t dropped;  /**< The bytes lost under #RINGBUF_OVERWRITE. */
} ringbuf_stats;

/**
 * Makes an empty ring.
 *
 * @code
 * ringbuf *ring = ringbuf_create(4096, RINGBUF_REJECT);
 * if (!ring) return -1;
 * @endcode
 *
 * @param capacity Its size in bytes, from 1 to #RINGBUF_MAX_CAPACITY.
 * @param policy   What to do when it is full.
 * @return The ring, or `NULL` if @p capacity is out of range or memory is short.
 * @see ringbuf_destroy
 */
ringbuf *ringbuf_create(size_t capacity, ringbuf_policy policy);

/**
 * Frees a ring and the bytes in it.
 * @param ring The ring, or `NULL`.
 */
void ringbuf_destroy(ringbuf *ring);

/**
 * Appends bytes: all of them or none.
 *
 * @param[in,out] ring The ring.
 * @param[in]     data The bytes, which are copied.
 * @param[in]     size How many there are.
 * @retval RINGBUF_OK   They were written.
 * @retval RINGBUF_FULL They do not fit, and the policy is #RINGBUF_REJECT.
 */
ringbuf_status ringbuf_write(ringbuf *ring, const void *data, size_t size);

/**
 * Copies the oldest bytes, and leaves them in the ring.
 *
 * @param[in]  ring The ring.
 * @param[out] data Receives the bytes.
 * @param[in]  size The most to copy.
 * @return How many were copied; 0 if the ring is empty.
 */
size_t ringbuf_peek(const ringbuf *ring, void *data, size_t size);

/**
 * Takes the oldest bytes out.
 *
 * @param[in,out] ring The ring.
 * @param[out]    data Receives the bytes. With `NULL` they are thrown away.
 * @param[in]     size The most to take.
 * @return How many were taken; 0 if the ring is empty.
 * @see ringbuf_peek, ringbuf_read_line
 */
size_t ringbuf_read(ringbuf *ring, void *data, size_t size);

/**
 * Reads the counters.
 * @param ring The ring.
 * @return A copy of them.
 * @since 1.2
 */
ringbuf_stats ringbuf_get_stats(const ringbuf *ring);

/**
 * Counts the bytes that wait to be read.
 * @deprecated Read ringbuf_stats.used from ringbuf_get_stats().
 */
static inline size_t ringbuf_length(const ringbuf *ring) { return ringbuf_get_stats(ring).used; }

#endif
