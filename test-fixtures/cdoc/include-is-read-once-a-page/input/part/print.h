/** Prints it. */
void print(void);

#include "size.h" /** \include */
#include "print.h" /** \include */
