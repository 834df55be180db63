import { sum } from "../../core/decimals";
import type { CostParts } from "../../core/network/network";
import { rectAddress } from "../address";
import type { Answer } from "../answer";
import { flowsOf, type Flow } from "../study/flows";
import { SIDES, type Side } from "../study/form";
import { otherColumns } from "../study/other-columns";
import { balancesOf, notableLoads, type Balance } from "../study/places";
import { STYLES, type ReportBuilder } from "./builder";
import { addList, type Column } from "./columns";
import { formatFor, tidy } from "./numbers";
import { loadColumns, UNLIMITED } from "./plan-tables";
import { capitalised, CLOSED } from "./tables";

/** Formulas, without their `=`, for the parts of the total, and for those of the freight. */
export type Sums = Partial<Record<keyof CostParts, string>> & { details?: (string | undefined)[] };

export const SIDE_WORDS = {
  sources: { name: "Source", moved: "Shipped", amount: "Supply", left: "Unshipped", charge: "Surplus cost" },
  destinations: { name: "Destination", moved: "Received", amount: "Demand", left: "Unmet", charge: "Shortage cost" },
};

/** The part of the total that each side's charges make. */
export const CHARGES = { sources: "surplus", destinations: "shortage" } as const;

export const LEFT_OVER = { sources: STYLES.spare, destinations: STYLES.unmet };

/** The user's format for costs, unless it would hide the total's decimals. */
export function moneyFormat({ reading, plan }: Answer, ...others: number[]): string {
  const { cost } = reading.formats;
  const amounts = [plan.total, ...Object.values(plan.parts), ...others];
  if (cost && (amounts.every(Number.isInteger) || /\.[0#]/.test(cost))) return cost;
  return amounts
    .map(formatFor)
    .reduce((finest, format) => (finest !== "General" && format.length > finest.length ? format : finest));
}

/** What is moved, the amount, what is left, and the charge for that. */
export function balanceColumns({ reading }: Answer, side: Side): Column<Balance>[] {
  const words = SIDE_WORDS[side];
  const { amount: format, cost } = reading.formats;
  return [
    { title: words.moved, format, value: ({ moved }) => moved },
    { title: words.amount, format, value: ({ amount }) => (amount < Infinity ? amount : UNLIMITED) },
    {
      title: words.left,
      format,
      value: ({ left }) => left,
      formula({ amount, moved }, cell) {
        if (amount === Infinity) return undefined;
        const rest = `${cell(words.amount)}-${cell(words.moved)}`;
        // With decimals it is rounded, or Excel would show 2.8E-17 for nothing.
        const digits = 13 - Math.ceil(Math.log10(amount || 1));
        return Number.isInteger(amount) && Number.isInteger(moved) ? rest : `ROUND(${rest},${digits})`;
      },
    },
    {
      title: words.charge,
      format: cost,
      value: ({ place }) =>
        place[`${CHARGES[side]}Cost`] === null ? "must" : (place[`${CHARGES[side]}Cost`] ?? undefined),
    },
  ];
}

export const withOtherColumns = <Item extends Flow>(answer: Answer, columns: Column<Item>[]): Column<Item>[] => [
  ...columns,
  ...otherColumns(
    answer,
    columns.map(({ title }) => title),
  ),
];

export function addRouteList(builder: ReportBuilder, answer: Answer): Sums {
  const { words, costParts, reading } = answer;
  const flows = flowsOf(answer, answer.plan);
  builder.heading("Routes");
  if (flows.length === 0) {
    builder.note("Nothing is shipped.");
    builder.skip();
    return {};
  }
  const [unit, cost] = [`Unit ${words.unit}`, capitalised(words.unit)];
  const summed = (value: (flow: Flow) => number): Pick<Column<Flow>, "value" | "footer"> => ({
    value,
    footer: (range) => ({ formula: `=SUM(${range})`, result: tidy(sum(flows.map(value))) }),
  });
  const amounts = summed(({ amount }) => amount);
  const parts = costParts.map(({ title, unitCosts }): Column<Flow> => ({
    title: `${title} a unit`,
    format: reading.formats.cost,
    value: ({ route }) => unitCosts[route],
  }));
  const columns: Column<Flow>[] = [
    { title: "From", value: ({ from }) => from, footer: () => "Total" },
    { title: "To", value: ({ to }) => to },
    { title: "Product", value: ({ product }) => product },
    // Where goods may travel several routes, their amounts have no useful sum.
    { title: "Amount", format: reading.formats.amount, ...amounts, ...(!answer.sourceCount && { footer: undefined }) },
    { title: unit, format: reading.formats.cost, value: ({ unitCost }) => unitCost ?? CLOSED },
    {
      title: cost,
      format: moneyFormat(answer),
      formula: (_, cell) => `${cell("Amount")}*${cell(unit)}`,
      ...summed(({ amount, unitCost }) => tidy(amount * (unitCost ?? 0))),
    },
    ...parts,
  ];
  const list = addList(builder, withOtherColumns(answer, columns), flows);
  return {
    freight: `SUM(${rectAddress(list.column(cost)!)})`,
    details: parts.map(({ title }) => list.sumProduct(["Amount", title])),
  };
}

function addSideList(builder: ReportBuilder, answer: Answer, side: Side): Sums {
  const balances = balancesOf(answer, answer.plan, side);
  if (balances.length === 0) return {};
  const words = SIDE_WORDS[side];
  builder.heading(capitalised(side));
  const columns: Column<Balance>[] = [
    { title: words.name, value: ({ place }) => place.name },
    { title: "Product", value: ({ product }) => product },
    ...balanceColumns(answer, side),
  ];
  if (side === "destinations") {
    columns.push({ title: "Price", format: answer.reading.formats.cost, value: ({ place }) => place.price });
  }
  const list = addList(builder, columns, balances);
  builder.style(list.column(words.left)!, LEFT_OVER[side], "positive");
  return {
    [CHARGES[side]]: list.sumProduct([words.left, words.charge]),
    revenue: list.sumProduct([words.moved, "Price"]),
  };
}

export function addLoadList(builder: ReportBuilder, answer: Answer): Sums {
  const loads = notableLoads(answer, answer.plan);
  if (loads.length === 0) return {};
  builder.heading(answer.plan.sites.length > 0 ? "Sites" : "Throughput");
  const columns = loadColumns({ ...answer.reading.formats, money: moneyFormat(answer) });
  const list = addList(builder, columns, loads);
  const closed = loads.flatMap(({ site }, row) => (site && !site.open ? list.row(row) : []));
  builder.style(closed, STYLES.muted);
  const plants = loads.filter(({ makes }) => makes).length;
  const fixed = list.column("Fixed cost");
  return {
    making: list.sumProduct(["Sent", "Unit cost"], 0, plants),
    handling: list.sumProduct(["Sent", "Unit cost"], plants),
    fixed: fixed && `SUM(${rectAddress(fixed)})`,
  };
}

export function addPlanLists(builder: ReportBuilder, answer: Answer): Sums {
  const sums = { ...addLoadList(builder, answer), ...addRouteList(builder, answer) };
  return Object.assign(sums, ...SIDES.map((side) => addSideList(builder, answer, side)));
}
