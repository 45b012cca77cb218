import type { Day, Terms } from "@indexwright/core";

const MINUTE = 60_000;
const DAY = 86_400_000;

/** How far a zone's clocks are ahead of UTC at an instant. */
function offsetAt(format: Intl.DateTimeFormat, time: number): number {
  const [, sign, hours = "0", minutes = "0"] = /GMT(?:([+−-])(\d+):(\d+))?/.exec(format.format(time))!;
  return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

/** The instants at which a day's hours begin and end, in milliseconds since 1970. They may run past midnight. */
export function hoursOn(day: Day, { from, to, timeZone }: NonNullable<Terms["hours"]>): [number, number] {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const instant = (on: Day, clock: string): number => {
    const [hours, minutes] = clock.split(":").map(Number) as [number, number];
    const local = on * DAY + (hours * 60 + minutes) * MINUTE;
    // The offset depends on the instant that is sought, so a first guess is corrected once.
    return local - offsetAt(format, local - offsetAt(format, local));
  };
  return [instant(day, from), instant(to > from ? day : day + 1, to)];
}
