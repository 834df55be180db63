import type { Role } from "../../sheet/read/reading";

/** The ranges that a user sees and may pick. Labels are found beside them. */
export const ROLE_TITLES = {
  costs: "Costs",
  supply: "Supply",
  demand: "Demand",
  from: "From column",
  to: "To column",
  maxima: "Route maxima",
  minima: "Route minima",
  shortage: "Shortage costs",
  surplus: "Surplus costs",
  plan: "Your shipments",
} satisfies Partial<Record<Role, string>>;

export type PickedRole = keyof typeof ROLE_TITLES;
