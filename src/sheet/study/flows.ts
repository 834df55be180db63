/** What a plan does on each route. */
import type { Form } from "./form";
import type { Movements, Plan } from "./plan";

export interface Flow {
  route: number;
  from: string;
  to: string;
  product?: string;
  amount: number;
  /** `null` on a closed route. */
  unitCost: number | null;
}

/** Tells a flow from the others of its plan, and finds it in another plan. */
export const laneKey = ({ route, product = "" }: Flow): string => `${route} ${product}`;

export const laneTitle = ({ from, to, product }: Flow): string => `${from} to ${to}${product ? ` (${product})` : ""}`;

export function flowOn(form: Form, route: number, amount: number, product?: Form["products"][number]): Flow {
  const { from, to, cost } = form.lane(route);
  const ends = { route, from: form.places[from].name, to: form.places[to].name, amount };
  return product ? { ...ends, product: product.name, unitCost: product.costs[route] } : { ...ends, unitCost: cost };
}

/** The used routes, once for each product that they carry. */
export function flowsOf(form: Form, plan: Plan): Flow[] {
  if (plan.products.length === 0) return plan.shipments.map(({ route, amount }) => flowOn(form, route, amount));
  return plan.products
    .flatMap(({ shipments }, at) =>
      shipments.map(({ route, amount }) => flowOn(form, route, amount, form.products[at])),
    )
    .sort((a, b) => a.route - b.route);
}

/** The used routes, once each. */
export const totalFlows = (form: Form, { shipments }: Movements): Pick<Flow, "from" | "to" | "amount">[] =>
  shipments.map(({ route, amount }) => flowOn(form, route, amount));

/** Every route in the order typed, used or not; with products, every one that is open to each. */
export function everyFlow(form: Form, plan: Plan): Flow[] {
  const lists = (plan.products.length > 0 ? plan.products : [plan]).map(amountsByRoute);
  return Array.from({ length: form.routeCount }).flatMap((_, route) =>
    lists
      .map((amounts, at) => flowOn(form, route, amounts.get(route) ?? 0, form.products[at]))
      .filter(({ product, unitCost }) => product === undefined || unitCost !== null),
  );
}

export const amountsByRoute = ({ shipments }: Pick<Movements, "shipments">): Map<number, number> =>
  new Map(shipments.map(({ route, amount }) => [route, amount]));
