/** The units that the user's headings name. Where they leave any doubt, none is named. */
import { labelOf } from "../read/cells/kinds";
import { cellOf, sameArea } from "../read/cells/source";
import { isUnitText, unitsOf, type Unit } from "../read/cells/units";
import type { Reading } from "../read/reading";
import { AMOUNT_ROLES, withRole, type Role } from "../read/roles/roles";
import { formatNumber } from "../report/numbers";

export interface Measures {
  /** "pallets", or "1,000 tons per week". */
  amount?: string;
  currency?: string;
}

const PERIODS = new Map(["year", "month", "week", "day"].map((name) => [unitsOf(name).period?.size, name]));

/** Each range's heading, and any unit written under that. Numbers that were converted are no longer in theirs. */
function headingsOf({ layout, columns = [], source }: Reading, ...roles: Role[]): string[] {
  return withRole(layout, ...roles)
    .filter(({ scale }) => scale === undefined)
    .map(({ area }) => {
      const heading = columns.find((column) => sameArea(column.area, area))?.heading ?? "";
      const before = source.value(area.columns === 1 ? cellOf(area, -1, 0) : cellOf(area, 0, -1));
      return isUnitText(before) ? `${heading}, ${labelOf(before)}` : heading;
    });
}

/** "Pallets a week" and "Demand (t)" name a unit. "Truck capacity" and "T-shirt demand" do not. */
function goodsIn(heading: string): Unit | undefined {
  const { goods } = unitsOf(heading);
  const asides = heading.split(/[()[\],]|\bin\b/i).slice(1);
  const isSetApart = asides.some((aside) => isUnitText(aside) && unitsOf(aside).goods === goods);
  return goods && (isSetApart || /s$|^kg$/.test(goods.name)) ? goods : undefined;
}

/** What follows "per" in "Rate per pallet" or "£/bag". */
const perWord = (heading: string): string | undefined =>
  /(?:\bper\s+|\/\s*)(\p{L}+3?)\s*[()[\]\p{Sc}\s]*$/iu.exec(heading)?.[1].toLowerCase();

/** The first, if all have the same key. */
function agreed<Item>(items: (Item | undefined)[], key: (item: Item) => unknown = (item) => item): Item | undefined {
  const given = items.filter((item) => item !== undefined);
  return new Set(given.map(key)).size === 1 ? given[0] : undefined;
}

function goodsOf(amounts: string[], costs: string[]): string | undefined {
  const named = amounts.map(goodsIn);
  if (named.some(Boolean)) return agreed(named, ({ family, size }) => `${family} ${size}`)?.name;
  const per = agreed(costs.map(perWord));
  if (!per) return undefined;
  // A word that we do not know is a unit if the costs are per it and the amounts are in it.
  const bracketed = amounts.flatMap((heading) => /[([](\p{L}+)[)\]]/u.exec(heading)?.[1] ?? []);
  return bracketed.find((word) => word.toLowerCase().startsWith(per)) ?? unitsOf(per).goods?.name;
}

export function measuresOf(reading: Reading): Measures {
  // The user was asked about headings that disagree, and said to use the numbers as they are.
  if (reading.layout.roles.some(({ scale }) => scale === 1)) return {};
  const [amounts, costs] = [headingsOf(reading, ...AMOUNT_ROLES, "limit", "current"), headingsOf(reading, "costs")];
  const [ofAmounts, ofCosts] = [amounts.map(unitsOf), costs.map(unitsOf)];
  const multiples = ofAmounts.map(({ times }) => times).filter((times) => times !== 1);
  const times = multiples.length > 0 ? agreed(multiples) : 1;
  const period = agreed(ofAmounts.map(({ period }) => period && PERIODS.get(period.size)));
  const goods = goodsOf(amounts, costs);
  // With thousands on either side, a total may be in thousands or may not.
  const isPlain = times === 1 && ofCosts.every((units) => units.times === 1);
  return {
    amount:
      goods && times
        ? `${times > 1 ? `${formatNumber(times)} ` : ""}${goods}${period ? ` per ${period}` : ""}`
        : undefined,
    currency: isPlain ? agreed(ofCosts.map(({ currency }) => currency)) : undefined,
  };
}

/** null if the headings name neither. */
export function measuresSentence(reading: Reading): string | null {
  const { amount, currency } = measuresOf(reading);
  return (
    [amount && `Unit of amounts: ${amount}.`, currency && `Currency: ${currency}.`].filter(Boolean).join(" ") || null
  );
}
