import type { Problem } from "../problem";

/** Every supply and demand is 1, so the Hungarian method applies. */
export const isAssignment = ({ supply, demand }: Problem): boolean =>
  [supply, demand].every((amounts) => Array.from(amounts).every((amount) => amount === 1));
