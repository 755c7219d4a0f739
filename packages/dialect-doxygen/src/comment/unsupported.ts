/** The commands of Doxygen that have no row in the table. */
const STANDARD = [
  "addindex category cite class collaborationgraph concept diafile dir directorygraph doxyconfig emoji endsecreflist",
  "fileinfo groupgraph headerfile hidecollaborationgraph hidedirectorygraph hideenumvalues hidegroupgraph",
  "hideincludedbygraph hideincludegraph hideinheritancegraph hideinlinesource idlexcept includedbygraph includegraph",
  "inheritancegraph interface lineinfo module namespace overload package privatesection property protectedsection",
  "protocol publicsection pure qualifier raisewarning refitem requirement satisfies secreflist showdate showenumvalues",
  "showinlinesource static verifies vhdlflow",
].join(" ");

/** The warning for a command that is kept as text. */
export function describeUnknown(name: string, count: number): { code: string; message: string } {
  const uses = `(${count} ${count === 1 ? "use" : "uses"})`;
  if (STANDARD.split(" ").includes(name)) {
    const message = `@${name} is a command of Doxygen that docgen does not carry out ${uses}; it is shown as text, with its arguments`;
    return { code: "unsupported-command", message };
  }
  const message = `@${name} is not a known command ${uses}; its text is kept, and the option "aliases" can define it`;
  return { code: "unknown-command", message };
}
