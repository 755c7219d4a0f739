/** A point. */
struct point {
	/** The column. */
	int x; /* from the left */
	int y; /** The row. */
};

/** Two counters. */
extern unsigned made, freed;

void point_move(struct point *p) {
	/** Never fails. */
}
