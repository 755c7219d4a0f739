/** How bright a lamp is. */
typedef enum { LAMP_DIM, LAMP_BRIGHT } lamp_level;

/** Lights the lamp. */
int lamp_on(void);

/** Puts the lamp out. */
void lamp_off(void);

/** Swaps the bulb. */
void lamp_swap(void);

void lamp_test(void);
