# In the style of the Solactive GBS large and mid cap indices: the largest companies that cover 85% of each country's
# free float capitalisation, with lower bars for members.
# Simplified: two countries, no tests of liquidity, one size segment, and a newcomer needs only the plain 85%.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: BENCHMARK
    start: 2024-08-07
    params:
      currency: EUR
      reviews: { months: [2, 5, 8, 11], day: first wednesday, lead: 20 }
      select:
        - { by: free_float, atLeast: 0.1, held: 0.075 }
        - { by: free_float_cap, cover: 0.85, held: 0.9, per: country, companies: true }
      weight: { by: free_float_cap }
      calculation: { fixing: true }
