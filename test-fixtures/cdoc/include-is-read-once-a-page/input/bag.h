/** @subtitle Bag */

#include "part/print.h" /** \include */
#include "part/print.h" /** \include */

/** Empties the bag before <fn:print>. */
void bag_clear(void);
