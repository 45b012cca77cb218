# In the style of the Nasdaq-100: the largest companies outside finance, with their share classes ranked as one, under
# caps in stages. A company over 24% is cut to 20%. If those over 4.5% then pass 48% together, they are cut to 40%.
# Simplified: 28 companies, a plain buffer, no tests of liquidity or seasoning, no special rebalance, and without
# December's further stages for single securities.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: TECH28
    start: 2024-12-20
    params:
      currency: USD
      calendar: XNAS
      reviews: { months: [3, 6, 9, 12], day: third friday, lead: 14, selectIn: [12] }
      select:
        - { by: exchange, oneOf: [XNAS] }
        - { by: industry, noneOf: [Financials] }
        - { by: market_cap, companies: true, top: 28, buffer: [21, 35] }
      weight:
        by: market_cap
        stages:
          - { by: company, when: 0.24, to: 0.2 }
          - { by: company, above: 0.045, when: 0.48, to: 0.4 }
      maintain: { replace: true }
      calculation: { fixing: true }
