declare module "japanese-holidays" {
  const japaneseHolidays: {
    /** The year's national holidays, substitute holidays included. */
    getHolidaysOf(year: number): { month: number; date: number; name: string }[];
  };
  export default japaneseHolidays;
}
