//@doc(../up.md)
//@ Above the folder.
//@doc(/srv/docs/absolute.md)
//@ Absolute.
//@doc(.git/hooks/hook.md)
//@ In git's folder.
//@doc(..)
//@ No file name at all.
//@doc(docs/../safe.md)
//@ Safe.
