/** Shakes it. */
void rattle_shake(void);
