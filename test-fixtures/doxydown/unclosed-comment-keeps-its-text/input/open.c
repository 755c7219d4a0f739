/***
 * @function door.open()
 * Never closed.
