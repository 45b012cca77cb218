# In the style of the EURO STOXX 50: a list of the members and of the leaders that cover 60% of each supersector, from
# which the largest are selected each September, with a buffer. The weights are capped each quarter.
# Simplified: 5 members for 50, a buffer of 4/6 for 40/60 and a cap of 25% for 10%. The one that crosses 60% is always
# on the list, and there is no fast entry or exit.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: EURO5
    start: 2024-06-21
    params:
      currency: EUR
      reviews: { months: [3, 6, 9, 12], day: third friday, lead: 15, selectIn: [9] }
      select:
        - { by: free_float_cap, cover: 0.6, held: 1, per: supersector }
        - { by: free_float_cap, top: 5, buffer: [4, 6] }
      weight: { by: free_float_cap, cap: 0.25 }
      maintain: { replace: true }
      calculation: { fixing: true }
