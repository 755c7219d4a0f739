// All that a plain build does not need. As one module it keeps the bundle in few files, each of which slows a start.
export { checkProject } from "./check/check-project.js";
export { proposeConfig } from "./config/propose.js";
export { diffProject } from "./diff/diff-project.js";
export { listPlugins } from "./plugins/list.js";
export { dependenciesOn } from "./plugins/ours.js";
export { showName } from "./show/show-name.js";
export { watchProject } from "./watch/watch-project.js";
