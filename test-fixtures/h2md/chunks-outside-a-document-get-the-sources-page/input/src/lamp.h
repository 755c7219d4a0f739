//@ Before any document.

//@doc(guide/v1.2)
//@ # Inside
//@end

//@ After the end.
int lamp_off(void);

//@doc(empty.txt)
