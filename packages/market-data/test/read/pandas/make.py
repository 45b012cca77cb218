"""Writes the files beside it, of invented prices. It needs pandas, pyarrow and openpyxl."""

import os
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

os.chdir(os.path.dirname(os.path.abspath(__file__)))
days = pd.to_datetime(["2024-03-01", "2024-03-04"]).rename("date")
wide = pd.DataFrame({"A": [101.1, 0.07], "B": [12345.678, None]}, index=days)

for name, frequency in {"days": "D", "business-days": "B", "hours": "h", "months": "M"}.items():
    wide.rename_axis(None).to_period(frequency).to_parquet(f"{name}.parquet")
wide.reset_index().reset_index().to_parquet("reset-index.parquet")
wide.reset_index().set_axis(pd.Index([7, 3], name="n")).to_parquet("named-index.parquet")
wide.rename(columns={"B": "a"}).to_parquet("cases.parquet")
wide.stack().dropna().rename("close").rename_axis(["date", "id"]).to_excel("merged.xlsx")

tokyo = pa.Table.from_pandas(wide.tz_localize("Asia/Tokyo")).replace_schema_metadata(None)
pq.write_table(tokyo, "arrow-zone.parquet")
pq.write_table(tokyo, "arrow-zone-int96.parquet", use_deprecated_int96_timestamps=True)

decimals = {
    "nested": [{"parts": [1]}, None],
    "date": days.date,
    "A": pa.array([Decimal("101.1"), Decimal("0.07")], pa.decimal256(65, 30)),
    "B": pa.array([Decimal("12345.678"), None], pa.decimal256(76, 38)),
    "C": pa.array([Decimal("-1.5"), None], pa.decimal256(39, 1)),
}
pq.write_table(pa.table(decimals), "decimals.parquet", compression={"A": "zstd", "B": "lz4"}, row_group_size=1)

columns = pd.MultiIndex.from_product([["Adj Close", "Close"], ["ACME", "BETA"]], names=["Price", "Ticker"])
download = pd.DataFrame([[1, 2, 1, 2], [1.1, 2.1, 1.1, 2.1]], days.rename("Date"), columns)
download.to_parquet("download.parquet")
download.to_excel("download.xlsx")
download.stack().to_excel("download-stacked.xlsx")
