# In the style of the DAX: the largest by free float, capped at 15%, with dividends reinvested. Every quarter has the
# fast rules: rank 6 is in, and a member below rank 12 is out. March and September add the regular ones: an outsider
# in the first 8 takes the place of a member below rank 9.
# Simplified: 8 members for 40, with the ranks scaled to match, closes in place of average prices, and no tests of
# turnover or profit.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: GERMANY8
    start: 2024-03-15
    params:
      currency: EUR
      returns: [gross]
      calendar: XETR
      reviews: { months: [3, 6, 9, 12], day: third friday, lead: 10 }
      select:
        - { by: free_float, atLeast: 0.1 }
        - { by: free_float_cap, top: 8, buffer: [6, 12], onlyIn: [6, 12] }
        - { by: free_float_cap, top: 8, buffer: [6, 9], onlyIn: [3, 9] }
      weight: { by: free_float_cap, cap: 0.15 }
      maintain: { replace: true }
      calculation: { fixing: true }
