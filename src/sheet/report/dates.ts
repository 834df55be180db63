/** "24 December 2026", which no reader can take for another day. In the user's own time zone. */
export const formatDate = (date: Date): string =>
  date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });

export const formatTime = (date: Date): string => date.toLocaleTimeString("en-GB", { timeStyle: "short" });

/** The same day as "2026-12-24". */
export const isoDate = (date: Date): string =>
  new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);
