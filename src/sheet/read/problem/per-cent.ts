/** Asks about numbers in per cent, which are neither amounts nor money. */
import { quoted } from "../../../core/names";
import { addressFrom } from "../../address";
import { type Area, valuesIn } from "../../cells";
import { labelOf, roughNumber } from "../cells/kinds";
import { type Source, cellOf } from "../cells/source";
import { saysPerCent } from "../cells/units";
import { type Notice, type Reply, ignoring, question } from "../notices";
import { type Layout, type Role, type RoleRange, homeOf, withRole } from "../roles/roles";
import { SAMPLE, isUsed } from "../tables/matrix";
import type { Survey } from "../tables/survey";
import { AMOUNTS, wordsAbout } from "./unit-doubts";

/** Costs themselves may be in per cent, as yields and scores are. */
const ADDED: Role[] = ["costPart", "surcharge", "unitCost", "arrivalCost", "fixedCost"];

/** The first number of an area that shows a per cent sign. */
function shownInPerCent(source: Source, area: Area): Area | undefined {
  for (let row = 0; row < Math.min(area.rows, SAMPLE); row++) {
    for (let column = 0; column < Math.min(area.columns, SAMPLE); column++) {
      const cell = cellOf(area, row, column);
      const [value, format = ""] = [source.value(cell), source.format(cell)];
      if (isUsed(value) && (/%/.test(format.replace(/"[^"]*"|\\./g, "")) || /%\s*$/.test(labelOf(value)))) return cell;
    }
  }
  return undefined;
}

const asItIs = ({ role, area }: RoleRange, label: string): Reply => ({ label, roles: [{ role, area, scale: 1 }] });

export function perCentDoubts(survey: Survey, source: Source, layout: Layout): Notice[] {
  const home = homeOf(layout);
  const ofAmounts = (range: RoleRange): Notice[] => {
    const cell = shownInPerCent(source, range.area);
    if (!cell) return [];
    const message = `${addressFrom(home, cell)} is in per cent, and amounts must be in units. Type the amount itself.`;
    return [question(message, cell, [asItIs(range, "Use it as it is")])];
  };

  const ofCosts = (range: RoleRange): Notice[] => {
    const { role, area } = range;
    const words = wordsAbout(survey, source, range);
    const isShown = shownInPerCent(source, area) !== undefined;
    if (role !== "surcharge" && !isShown && !words.some(saysPerCent)) return [];
    const mayBeShares =
      isShown || !valuesIn(source.grid(area.sheet), area).some((line) => line.some((value) => roughNumber(value) > 1));
    const named = addressFrom(home, area) + (words.length > 0 ? `, headed ${quoted(words[0])},` : "");
    const share = (label: string, scale?: number): Reply => ({ label, roles: [{ role: "surcharge", area, scale }] });
    const hundredths = share(mayBeShares ? "Of the freight: 0.5 means 0.5%" : "Per cent of the freight", 0.01);
    if (role === "surcharge") {
      const message = `${named} is a share of the freight, but has numbers above 1. Does 5 mean 5%?`;
      return mayBeShares ? [] : [question(message, area, [hundredths, asItIs(range, "No, 5 means 500%")])];
    }
    const shares = isShown
      ? [share("Per cent of the freight")]
      : [hundredths, ...(mayBeShares ? [share("Of the freight: 0.05 means 5%")] : [])];
    const cure = role === "costPart" ? "What of? For anything but the freight, type" : "Type";
    const message = `${named} is in per cent. ${cure} what it costs in money.`;
    return [
      question(message, area, [...(role === "costPart" ? shares : []), ignoring(area), asItIs(range, "It is money")]),
    ];
  };

  const unsettled = (roles: Role[]): RoleRange[] =>
    withRole(layout, ...roles).filter(({ scale }) => scale === undefined);
  return [...unsettled(AMOUNTS).flatMap(ofAmounts), ...unsettled(ADDED).flatMap(ofCosts)];
}
