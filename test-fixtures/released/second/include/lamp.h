/** How bright a lamp is. */
typedef enum { LAMP_DIM, LAMP_BRIGHT } lamp_level;

/**
 * Lights the lamp.
 * @param level how bright
 * @return 0 on success
 */
int lamp_on(lamp_level level);

/** Puts the lamp out.
 * @deprecated Use lamp_on(). */
void lamp_off(void);

void lamp_test(void);
void lamp_blink(int times);
