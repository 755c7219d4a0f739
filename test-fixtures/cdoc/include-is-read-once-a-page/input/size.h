/** Beside the input, not beside print.h. */
unsigned size(void);
