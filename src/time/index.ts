export {
  BusinessCalendar,
  type BusinessCalendarFields,
  type BusinessCalendarJSON,
  type BusinessDayConvention,
} from './business-calendar.js';
export type { CalendarPeriod } from './calendar.js';
export { Clock, type Now } from './clock.js';
export type { DurationFields } from './duration-fields.js';
export type { DurationFormatOptions } from './duration-format.js';
export { Duration, type DurationLike, type RelativeToOptions } from './duration.js';
export { Expiry, type ExpiryStatus } from './expiry.js';
export type { DateFormatOptions, InstantFormatOptions } from './format.js';
export type { HolidayRule, Holidays } from './holidays.js';
export { Instant, type InstantUnit } from './instant.js';
export { Interval } from './interval.js';
export { PlainDate } from './plain-date.js';
export type { ComparableWith, TimePoint } from './point.js';
export type { RelativeOptions } from './relative.js';
export type { TimeFields } from './time-of-day.js';
export type { DateUnit, DifferenceOptions, RoundOptions, TimeUnit } from './units.js';
export type { Disambiguation, DisambiguationOptions, OffsetOptions } from './wall-clock.js';
export { YearMonth } from './year-month.js';
export { ZonedDateTime, type ZonedParseOptions } from './zoned-date-time.js';
export type { ZonedFields } from './zoned-forms.js';
