//@doc(lamp.md)
//@ After a comment:
int lamp_dim(int level)  // 0 to 9
{
}

//@ After a preprocessor line:
int lamp_blink(void)
#if 1
#endif
{
}

//@ Ended by a comment line:
LAMP_RED,
// not shown
LAMP_GREEN,
