/** Opens the gate. @param[force] Breaks the lock. */
int gate_open(int);
void gate_close(int);

/** Takes a second. */
int gate_open(int force) { return force; }

void gate_close(int gently) {}
