import {
  Decimal,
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
  ...interestParams(360),
  leverage: z.number().describe("The multiple of the underlying's daily return. Below 0 the index is short"),
  cash: z
    .number()
    .optional()
    .describe("The multiple of the level that earns the rate: by default 1 − leverage"),
  cost: param.fraction(0, "The cost a year of what is borrowed, cash or securities, on top of the rate"),
});

/** I′ = I × (1 + L × R + cash × r × d/B − max(L − 1, −L, 0) × cost × d/B). */
const plugin: IndexPlugin<z.output<typeof params>> = defineOverlay({
  id: "LEVERAGE",
  name: "Daily leverage index",
  core: "^1.1.0",
  params,
  example: { leverage: 2 },
  move({ previous: { level }, change, rate, years }, { leverage, cash, cost }) {
    const lent = new Decimal(1).minus(leverage);
    const borrowed = Decimal.max(lent.neg(), -leverage, 0);
    return {
      parts: [
        part("Underlying return", [level, leverage, change]),
        part("Interest", [level, cash ?? lent, rate, years]),
        part("Cost of borrowing", [level, borrowed, -cost, years]),
      ],
    };
  },
});

export default plugin;
