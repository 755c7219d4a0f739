//@doc(lamp.md)
//@ # Lamps
// Before the typo.
//@dco(other.md)
//@doc(never closed
//@doc()
// After the typo.
int lamp_on(void);
