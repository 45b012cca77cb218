# In the style of the Nikkei 225: the sum of each member's price times its factor, over a divisor. A split never moves
# the level: a new factor from its ex-date makes up for it, and the divisor takes up the rest.
# Simplified: three members, which a list gives in place of the selection by liquidity and sector, and no cap. A
# factor that changes without an action counts from the next change of the list.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: AVERAGE
    start: 2024-10-01
    params:
      currency: JPY
      baseLevel: 40000
      calendar: XTKS
      reviews: list-changes
      universe: { list: average }
      weight: { by: price, times: price_factor }
      calculation: { priceWeighted: price_factor }
