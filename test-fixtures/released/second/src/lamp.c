#include "lamp.h"

/** Warms the wire. */
void wire_warm(void) {}
