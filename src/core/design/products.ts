/** Splits a network into a plain flow for each product. */
import { fault, isAmount, isNumber } from "../checks";
import { InputError } from "../errors";
import { didYouMean, nameKey, quoted } from "../names";
import type { Network, Place } from "../network/network";

/** A network as one product alone would have it: no sites to choose, and every shared limit to itself. */
export function plainFlow(network: Network, supplies: number[], costs: (number | null)[]): Network {
  const nodes = network.nodes.map(
    ({ name, unitCost, limit, price, shortageCost, surplusCost, status }, node): Place => {
      const closed = status === "closed" && (limit == null || isAmount(limit) || limit === Infinity);
      return { name, supply: supplies[node], unitCost, limit: closed ? 0 : limit, price, shortageCost, surplusCost };
    },
  );
  const routes = network.routes.map(({ from, to, min, max }, route) => ({ from, to, cost: costs[route], min, max }));
  return { nodes, routes, goal: network.goal, shipping: network.shipping };
}

/** The entries of `record` by their names' keys. */
function byKey<Value>(record: Record<string, Value>, what: string): Map<string, [name: string, value: Value]> {
  if (typeof record !== "object" || Array.isArray(record) || ArrayBuffer.isView(record)) {
    throw fault(what, record, "Give an object with an entry for each product.");
  }
  const entries = new Map<string, [string, Value]>();
  for (const [name, value] of Object.entries(record)) {
    const key = nameKey(name);
    if (key === "") throw new InputError(`${what} has a product with no name. Give it one.`);
    if (entries.has(key)) throw new InputError(`${what} has ${quoted(name.trim())} twice. List each product once.`);
    entries.set(key, [name.trim(), value]);
  }
  return entries;
}

function amountsAt({ name, supply, supplyByProduct }: Place): ReturnType<typeof byKey<number>> | undefined {
  if (supplyByProduct == null) return undefined;
  const amounts = byKey(supplyByProduct, `supplyByProduct of ${name.trim()}`);
  if (supply !== 0) throw fault(`The supply of ${name.trim()}`, supply, "It has amounts by product, so make it 0.");
  for (const [product, amount] of amounts.values()) {
    if (isNumber(amount) || amount === Infinity) continue;
    throw fault(`The supply of ${product} at ${name.trim()}`, amount, "Give a number: negative for demand.");
  }
  return amounts;
}

export interface ProductLists {
  /** Left out for the one product of a network that names none. */
  name?: string;
  supplies: number[];
  costs: (number | null)[];
}

/** Checks the amounts and costs by product. The names of the places must have been checked. */
export function productsOf({ nodes, routes }: Network): ProductLists[] {
  const amounts = nodes.map(amountsAt);
  const names = new Map<string, string>();
  for (const [key, [name]] of amounts.flatMap((each) => [...(each ?? [])])) if (!names.has(key)) names.set(key, name);

  const costs = routes.map(({ from, to, costByProduct }, route) => {
    if (costByProduct == null) return undefined;
    const where = `route ${route + 1} (${from.trim()} to ${to.trim()})`;
    const entries = byKey(costByProduct, `costByProduct of ${where}`);
    for (const [key, [product, cost]] of entries) {
      if (!names.has(key)) {
        const cure = didYouMean(product, names.values()) || " Give its amounts, or leave that cost out.";
        throw new InputError(`No place has or needs ${quoted(product)}, which has a cost on ${where}.${cure}`);
      }
      if (cost === null || isNumber(cost)) continue;
      throw fault(`The cost of ${product} on ${where}`, cost, "Give a number, or null to close the route to it.");
    }
    return entries;
  });

  const vague = names.size > 0 && nodes.find(({ supply }) => supply !== 0 && supply !== Infinity);
  if (vague) {
    const cure = vague.supply > 0 ? " For a capacity that they share, give it a limit." : "";
    throw new InputError(`${vague.name.trim()} has an amount, but not of which product. Give one for each.${cure}`);
  }
  const keys = names.size > 0 ? [...names.keys()] : [""];
  return keys.map((key) => ({
    name: names.get(key),
    supplies: nodes.map(({ supply }, node) => amounts[node]?.get(key)?.[1] ?? supply),
    costs: routes.map(({ cost }, route) => (costs[route] ? (costs[route].get(key)?.[1] ?? null) : cost)),
  }));
}
