#ifdef SET_VALUE
/** Adds `key` with a value. @param[value] Is copied. */
int set_assign(int key, int value) {
#else
/** Adds `key` alone. */
int set_add(int key) {
#endif
	return key;
}

#if 0
/** Not compiled, and shown. */
void set_old(void);
#endif
