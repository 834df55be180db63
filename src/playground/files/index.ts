export { downloadCopy, usesOurFunctions } from "./download";
export { readFile } from "./open";
