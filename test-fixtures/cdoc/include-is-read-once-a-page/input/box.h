/** A box; see <fn:print>. */

#include "part/print.h" /** \include */
