# In the style of a decrement index: a gross return index less 50 points a year, charged for each calendar day.
# Simplified: the underlying's levels are given, and the charge never changes.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-decrement"
    id: DECREMENT-50
    params: { underlying: GROSS, currency: EUR, returns: gross, baseLevel: 1000, points: 50 }
