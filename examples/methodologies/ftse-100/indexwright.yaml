# In the style of the FTSE 100: the largest companies by full capitalisation, weighted by free float. An outsider
# enters at rank 4 and a member leaves at rank 7. A member that is taken over gives its place to the first of the
# reserve list.
# Simplified: 5 members for 100 and 4/7 for 90/111, no test of liquidity, no fast entry of new listings, and the
# reserve list keeps its order of the last review.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: UK5
    start: 2024-06-21
    params:
      currency: GBP
      calendar: XLON
      reviews: { months: [3, 6, 9, 12], day: third friday, lead: 13 }
      select:
        - { by: free_float, atLeast: 0.1 }
        - { by: market_cap, companies: true, top: 5, buffer: [4, 6] }
      weight: { by: free_float_cap }
      maintain: { replace: true }
      calculation: { fixing: true }
