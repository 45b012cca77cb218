import { Decimal, round } from "@indexwright/corporate-actions";
import type { Calculated, Explanation } from "../plugin/records.js";
import type { Scales } from "../plugin/state.js";

export function scalesToMeet(baseLevel: number, onBaseDate: readonly Explanation[]): Scales {
  return Object.fromEntries(
    onBaseDate.map(({ series, level }) => [series, new Decimal(baseLevel).div(level).toString()]),
  );
}

function scaleExplanation(explanation: Explanation, scale: string): Explanation {
  const { previous, composition } = explanation;
  const times = (level: string): string => new Decimal(level).times(scale).toString();
  const factor = Number(scale);
  return {
    ...explanation,
    level: times(explanation.level),
    ...(previous && { previous: { ...previous, level: times(previous.level) } }),
    ...(composition && {
      composition: { ...composition, divisor: new Decimal(composition.divisor).div(scale).toString() },
    }),
    contributions: explanation.contributions.map(({ id, price, currency, distributions }) => ({
      id,
      price: price * factor,
      currency: currency * factor,
      distributions: distributions * factor,
    })),
    effects: explanation.effects.map((effect) => ({ ...effect, points: effect.points * factor })),
  };
}

/** A day of history, scaled from its unrounded levels. The scale shows in the divisor, so that shares stay as they were. */
export function scaled(day: Calculated, scales: Scales): Calculated {
  const explanations = (day.explanations ?? []).map((each) => scaleExplanation(each, scales[each.series]!));
  const levels = day.levels.map((record) => {
    const { level, composition } = explanations.find(({ series }) => series === record.series)!;
    const places = record.level.split(".")[1]?.length ?? 0;
    return {
      ...record,
      level: round(new Decimal(level), places).toFixed(places),
      ...(composition && { divisor: composition.divisor }),
    };
  });
  return { ...day, levels, explanations };
}
