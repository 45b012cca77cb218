# In the style of ShortDAX: the opposite of each day's return, with interest on the level and on the proceeds of the
# short sale, less the cost of borrowing the shares.
# Simplified: no reset within a day, no split of the level, and a cost that never changes.
data: data
invented: true
indices:
  - plugin: "@indexwright/index-leverage"
    id: SHORT
    params:
      {
        underlying: GROSS,
        currency: EUR,
        returns: gross,
        baseLevel: 10000,
        leverage: -1,
        rate: OVERNIGHT,
        cost: 0.006,
      }
