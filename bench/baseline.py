"""The job of examples/low-volatility in vectorised pandas, in floats: baseline.py PRICES.csv LEVELS.csv [--tuned]

It checks no data, knows no corporate action and records no reason, which is the point of comparing with it."""
import sys

import numpy as np
import pandas as pd

BASE_DATE, BASE_LEVEL, SIZE = "2006-04-03", 100, 40


def read_usually(path):
    rows = pd.read_csv(path, parse_dates=["date"], dtype={"id": str, "close": "float64"})
    return rows.pivot(index="date", columns="id", values="close")


def read_tuned(path):
    """Parses each date and id once, and pivots in numpy, which lets a duplicate row pass unseen."""
    rows = pd.read_csv(path, dtype={"date": "category", "id": "category", "close": "float64"})
    dates, ids = rows["date"].cat, rows["id"].cat
    table = np.full((len(dates.categories), len(ids.categories)), np.nan)
    table[dates.codes, ids.codes] = rows["close"]
    return pd.DataFrame(table, index=pd.to_datetime(dates.categories, format="%Y-%m-%d")).sort_index()


closes = (read_tuned if "--tuned" in sys.argv else read_usually)(sys.argv[1]).asfreq("B")
prices = closes.ffill()
returns = np.log(closes / prices.shift())

reviews = pd.date_range(BASE_DATE, closes.index[-1], freq="BQS")
level, periods = BASE_LEVEL, []
for day, end in zip(reviews, [*reviews[1:], closes.index[-1]]):
    start = day - pd.DateOffset(months=12)
    volatility = returns.loc[start + pd.Timedelta(days=1) : day].std()
    members = volatility[prices.loc[:start].iloc[-1].notna()].nsmallest(SIZE).index
    held = prices.loc[day:end, members]
    path = level * (held / held.iloc[0]).mean(axis=1)
    periods.append(path.iloc[1:] if periods else path)
    level = path.iloc[-1]

pd.concat(periods).rename("level").to_csv(sys.argv[2], index_label="date", float_format="%.2f")
