# In the style of S&P Risk Control: the exposure aims at a volatility of 10%, by the higher of a fast and a slow
# estimate as of two days before, and is at most 150%. The rest earns or pays interest.
# Simplified: one overnight rate, daily returns alone, and estimates that begin as the mean of 60 days.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-risk-control"
    id: RISK-10
    params:
      { underlying: GROSS, currency: USD, returns: gross, target: 0.1, decays: [0.94, 0.97], rate: OVERNIGHT }
