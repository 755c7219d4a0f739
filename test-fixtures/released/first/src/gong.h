/**
 * Strikes the gong. @loud
 * @param force How hard.
 * @return 0
 */
int gong_strike(int force);
int gong_damp(void);
