# In the style of the MSCI 10/40 indices: a parent's members, with no issuer over 10% and those over 5% at most 40%
# together. It is weighted to a tenth below these limits, and again at any close that breaches them.
# Simplified: the largest issuers keep the higher cap, with no search for the least turnover, a breach goes back to
# the capitalisations, and the parent's changes are followed only at reviews.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-rules"
    id: PARENT
    start: 2024-11-29
    params:
      currency: USD
      reviews: { months: [2, 5, 8, 11], day: last }
      weight: { by: free_float_cap }
  - plugin: "@indexwright/index-rules"
    id: CAPPED
    start: 2024-11-29
    params:
      currency: USD
      reviews: { months: [2, 5, 8, 11], day: last }
      universe: { index: PARENT }
      weight: { by: free_float_cap, cap: 0.09, concentration: { by: company, above: 0.045, total: 0.36 } }
      maintain: { per: company, reweighAbove: 0.1, concentration: { above: 0.05, total: 0.4 } }
