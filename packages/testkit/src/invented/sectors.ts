export interface Sector {
  readonly name: string;
  /** Its part of the market's companies. */
  readonly share: number;
  /** What its companies call themselves. */
  readonly trades: readonly string[];
}

const sector = (name: string, share: number, trades: string): Sector => ({
  name,
  share,
  trades: trades.split(", "),
});

export const SECTORS: readonly Sector[] = [
  sector(
    "Finance",
    17,
    "Capital, Asset Management, Financial, Insurance, Bank, Securities, Exchange, Credit",
  ),
  sector("Technology Services", 13, "Software, Digital, Systems, Networks, Data, Cloud"),
  sector("Commercial Services", 8, "Payments, Analytics, Services, Advisory"),
  sector("Electronic Technology", 7, "Semiconductor, Electronics, Instruments, Devices"),
  sector("Producer Manufacturing", 9, "Engineering, Machinery, Industries, Robotics"),
  sector("Health Technology", 8, "Pharma, Medical, Diagnostics, Biosciences"),
  sector("Consumer Non-Durables", 8, "Foods, Brands, Beverages, Apparel"),
  sector("Process Industries", 7, "Chemicals, Materials, Paper, Packaging"),
  sector("Retail Trade", 6, "Stores, Retail, Markets"),
  sector("Utilities", 7, "Power, Water, Grid, Renewables"),
  sector("Transportation", 6, "Logistics, Rail, Shipping"),
  sector("Energy Minerals", 5, "Petroleum, Energy, Resources"),
];
