# In the style of the S&P 500 Dividend Aristocrats: the members of a parent index that have raised their dividend for
# 25 years, selected each January and weighted equally each quarter.
# Simplified: a parent of four, the years are a field of facts, no tests of size or liquidity, no least count, no
# sector cap, and no removal between reviews for a cut dividend or for leaving the parent.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: PARENT
    start: 2024-07-22
    params:
      currency: USD
      calendar: XNYS
      reviews: { dates: [[2024-07-22, 2024-07-22]] }
      select: [{ by: market_cap, top: 4 }]
      weight: { by: market_cap }
  - plugin: "@indexwright/index-rules"
    id: ARISTOCRATS
    start: 2024-07-31
    params:
      currency: USD
      calendar: XNYS
      reviews: { months: [1, 4, 7, 10], day: last, lead: 5, selectIn: [1] }
      universe: { index: PARENT }
      select: [{ by: years_of_increases, atLeast: 25 }]
      weight: equal
