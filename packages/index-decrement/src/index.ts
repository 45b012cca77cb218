import {
  defineOverlay,
  type IndexPlugin,
  interestParams,
  overlayParams,
  param,
  part,
  z,
} from "@indexwright/core";

const params = z.strictObject({
  ...overlayParams,
  percent: param.fraction(0, "The charge a year, as a fraction of the level: 0.05 is 5%"),
  points: param.amount(0, "The charge a year, in index points"),
  dayCount: interestParams(365).dayCount,
});

/** I′ = I × (1 + R − percent × d/B) − points × d/B. */
const plugin: IndexPlugin<z.output<typeof params>> = defineOverlay({
  id: "DECREMENT",
  name: "Decrement index",
  core: "^1.1.0",
  params,
  move: ({ previous: { level }, change, years }, { percent, points }) => ({
    parts: [
      part("Underlying return", [level, change]),
      part("Decrement in percent", [level, -percent, years]),
      part("Decrement in points", [-points, years]),
    ],
  }),
});

export default plugin;
