import { isHeader, isLua } from "./paths.js";
import type { PublicApi } from "./public-api.js";

/** What a choice of public files rests on, so that its result can be judged. */
export interface Basis {
  /** No settings file, build file or rockspec names them. */
  isGuess: boolean;
  /** The project's own headers or modules, shown or not. */
  candidates: string[];
}

/** Undefined where the project has nothing to choose from. */
export function basisOf({ headers, moduleList, shownC, whyOpen }: PublicApi, own: string[]): Basis | undefined {
  if (whyOpen !== undefined && !moduleList) return undefined;
  const isC = [...shownC].some(isHeader);
  const evidence = isC ? headers : moduleList;
  return {
    isGuess: evidence === undefined || evidence.isGuess === true,
    candidates: own.filter(isC ? isHeader : isLua),
  };
}
