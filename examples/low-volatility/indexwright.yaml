# Pass --data with a folder of securities and closes that begin by 2005-04-01, or set a later start.
# demo.yaml runs the index on invented data.
gates: true
indices:
  - plugin: .
    # start: 2020-01-06
