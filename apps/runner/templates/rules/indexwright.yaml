# yaml-language-server: $schema=indexwright.schema.json

# The data folder holds an invented market. When you put real data in its place, remove the next line.
invented: true
data: data
out: out
indices:
  - plugin: "@indexwright/index-rules"
    id: "INDEX_ID"
    start: 2021-01-04
    params:
      currency: USD
      returns: [price, net, gross]
      # Selected five weekdays before the third Friday of each quarter's last month.
      reviews: { months: [3, 6, 9, 12], day: third friday, lead: 5 }
      select:
        # A member needs less trading to stay than a newcomer to get in.
        - { by: adv, months: 3, atLeast: 100000, held: 75000 }
        # The eight largest. Ranks 1 to 6 are in, and members may stay to rank 10.
        - { by: free_float_cap, top: 8, buffer: [6, 10] }
      weight: { by: free_float_cap, cap: 0.2 }
      # A member that leaves the market is replaced at once.
      maintain: { replace: true }
