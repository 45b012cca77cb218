# In the style of the MSCI Minimum Volatility indices: the weights with the least variance, under a cap, with at most
# 10% of one-way turnover at each half-yearly review.
# Simplified: three securities and no parent, three months' sample covariance in place of a factor model, and no
# limits on sectors, countries or styles.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: MINVOL
    start: 2024-05-31
    params:
      currency: USD
      calendar: XNYS
      reviews: { months: [5, 11], day: last }
      select: [{ by: volatility, months: 3, above: 0 }]
      weight: { by: minimum_variance, months: 3, cap: 0.7, turnover: 0.1 }
