"""The job of examples/low-volatility in polars and numpy, in floats: baseline.py DATA [LEVELS.csv]

It checks no data, knows no corporate action and records no reason, which is the point of comparing with it. It counts
on what is true of the benchmark's file: every security has a close on every weekday."""
import sys

import numpy as np
import polars as pl

BASE_DATE, BASE_LEVEL, SIZE = np.datetime64("2006-04-03"), 100.0, 40
data = sys.argv[1]

securities = pl.read_csv(f"{data}/securities.csv", columns=["id"]).to_series()
schema = {"date": pl.Date, "id": pl.Enum(securities), "close": pl.Float64}
date, security, close = (each.to_physical().to_numpy() for each in pl.read_csv(f"{data}/prices.csv", schema=schema))

first = date.min()
every_day = np.arange(first, date.max() + 1).astype("datetime64[D]")
is_weekday = np.is_busday(every_day)
days = every_day[is_weekday]
closes = np.empty((days.size, securities.len()))
closes[(is_weekday.cumsum() - 1)[date - first], security] = close
returns = np.log(closes[1:] / closes[:-1])

quarters = np.arange(BASE_DATE.astype("datetime64[M]"), days[-1].astype("datetime64[M]") + 1, 3)
reviews = days.searchsorted(quarters.astype("datetime64[D]"))
levels = np.full(days.size, BASE_LEVEL)
for quarter, review, end in zip(quarters, reviews, [*reviews[1:], days.size - 1]):
    a_year_before = (quarter - 12).astype("datetime64[D]") + (days[review] - quarter.astype("datetime64[D]"))
    window = returns[days.searchsorted(a_year_before, side="right") - 1 : review]
    members = window.var(axis=0).argpartition(SIZE)[:SIZE]
    held = closes[review : end + 1, members]
    levels[review : end + 1] = held @ (levels[review] / SIZE / held[0])

print(f"{levels[-1]:.2f}")
if len(sys.argv) > 2:
    pl.DataFrame({"date": days, "level": levels})[reviews[0] :].write_csv(sys.argv[2], float_precision=2)
