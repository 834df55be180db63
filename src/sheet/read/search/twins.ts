/** The blocks that have the shape of the costs: the user's shipments, and limits on routes. */
import { isSide, valuesOf } from "./lines";
import { type Body, LIKELY_PLAN, SURELY_COSTS, SURELY_PLAN, fits, haveSameNames, titleOf } from "./bodies";
import { type Survey, partnerOf } from "./survey";
import { distance, touches } from "./view";

type Scored = Body & { planScore: number };

const others = (survey: Survey, body: Body): Scored[] =>
  [...survey.bodies.values()].filter(({ block }) => block !== body.block);

const isMultipliedBy = (survey: Survey, a: Body, b: Body): boolean => {
  const partner = partnerOf(survey, a.area);
  return partner !== undefined && touches(partner, b.area);
};

const limitOf = (body: Body): "maxima" | "minima" | undefined => {
  const title = titleOf(body.block);
  return title === "maxima" || title === "minima" ? title : undefined;
};

/** Whether `plan` holds shipments for `costs`, which look like shipments by `score`. */
function isPlanFor(survey: Survey, plan: Scored, costs: Body, score: number): boolean {
  if (!fits(plan, costs) || plan.planScore <= score) return false;
  if (isMultipliedBy(survey, costs, plan)) return true;
  // A mostly empty copy of a full table needs no other sign.
  const enough = score <= SURELY_COSTS && haveSameNames(costs, plan) ? 1 : LIKELY_PLAN;
  if (plan.planScore < enough || (limitOf(plan) && plan.planScore < SURELY_PLAN + 1)) return false;
  return plan.area.sheet === costs.area.sheet || haveSameNames(costs, plan);
}

/** The block that SUMPRODUCT pairs with these costs; failing that, the nearest that is not another table's. */
export function planOf(survey: Survey, costs: Body): Body | undefined {
  const score = survey.bodies.get(costs.block)?.planScore ?? 0;
  const plans = others(survey, costs).filter((plan) => isPlanFor(survey, plan, costs, score));
  const paired = plans.find((plan) => isMultipliedBy(survey, costs, plan));
  if (paired) return paired;

  const claim = (body: Body, plan: Body): number =>
    (isMultipliedBy(survey, body, plan) ? 2e9 : 0) +
    (haveSameNames(body, plan) ? 1e9 : 0) -
    Math.min(distance(body.area, plan.area), 1e8);
  const rivals = others(survey, costs).filter(
    (rival) => !limitOf(rival) && rival.planScore < LIKELY_PLAN && firstRowOf(rival) !== firstRowOf(costs),
  );
  return plans
    .filter((plan) =>
      rivals.every(
        (rival) => !isPlanFor(survey, plan, rival, rival.planScore) || claim(rival, plan) <= claim(costs, plan),
      ),
    )
    .sort((a, b) => claim(costs, b) - claim(costs, a))[0];
}

/** Enough to tell a copy of the costs from another table. */
const firstRowOf = ({ block, rows, columns }: Body): string => valuesOf(block.rows.view, rows[0], columns).join();

/** The block is some other block's shipments or limits, so it is not costs. */
export function isCompanion(survey: Survey, body: Scored): boolean {
  const several = body.rows.length * body.columns.length > 1;
  const partner = partnerOf(survey, body.area);
  if (several && body.planScore >= (partner ? LIKELY_PLAN : SURELY_PLAN)) {
    const rival = partner && others(survey, body).find(({ area }) => touches(area, partner));
    if (!rival || rival.planScore < body.planScore) return true;
  }
  return others(survey, body).some(
    (costs) => isPlanFor(survey, body, costs, costs.planScore) || (isLimitFor(survey, body, costs) && !limitOf(costs)),
  );
}

function isLimitFor(survey: Survey, limits: Scored, costs: Body): boolean {
  if (!limitOf(limits) || limits.planScore > SURELY_PLAN || isMultipliedBy(survey, costs, limits)) return false;
  const isTableau = [limits.block.rows, limits.block.columns].every(({ lines }) => lines.some(isSide));
  const sameShape = limits.rows.length === costs.rows.length && limits.columns.length === costs.columns.length;
  const unnamed = limits.rows[0].label === "" || costs.rows[0].label === "";
  return (
    !isTableau && (haveSameNames(costs, limits) || (sameShape && unnamed && limits.area.sheet === costs.area.sheet))
  );
}

/** The nearest block titled as this limit that has the costs' names, or else their shape. */
export function limitsOf(survey: Survey, costs: Body, which: "maxima" | "minima"): Body | undefined {
  const away = ({ area }: Body): number => Math.min(distance(area, costs.area), 1e9);
  return others(survey, costs)
    .filter((body) => limitOf(body) === which && isLimitFor(survey, body, costs))
    .sort((a, b) => away(a) - away(b))[0];
}
