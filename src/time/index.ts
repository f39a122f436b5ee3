export * from '../core/index.js';
export {
  BusinessCalendar,
  type BusinessCalendarFields,
  type BusinessCalendarJSON,
  type BusinessDayConvention,
  type HolidayRule,
  type Holidays,
} from './business-calendar.js';
export type { CalendarPeriod } from './base/iso-calendar.js';
export { Clock, type Now } from './clock.js';
export type { DurationFields } from './base/duration-fields.js';
export type { DurationFormatPart } from './printing/duration-format.js';
export type { DurationFormatOptions, UnitDisplay, UnitWidth } from './printing/duration-layout.js';
export type { TimeFormatOptions } from './printing/prepared-format.js';
export type { SpacesOptions } from './printing/spaces.js';
export { Duration, type DurationLike, type RelativeToOptions } from './duration.js';
export { type DatedExpiry, Expiry, type ExpiryStatus } from './expiry.js';
export type { DateFormatOptions, InstantFormatOptions } from './printing/format.js';
export { type HttpDateOptions, Instant, type InstantToStringOptions, type InstantUnit } from './instant.js';
export { Interval, type IntervalType } from './interval.js';
export { PlainDate } from './plain-date.js';
export { PlainDateTime } from './plain-date-time.js';
export { PlainTime } from './plain-time.js';
export type { ComparableWith, TimePoint } from './time-point.js';
export type { RelativeOptions } from './printing/format-relative.js';
export type { RelativeUnit } from './printing/relative-count.js';
export type { DateTimeFields, TimeFields } from './base/time-of-day.js';
export type { DateUnit, DifferenceOptions, RoundOptions, TimeUnit } from './base/units.js';
export type { Disambiguation, DisambiguationOptions, OffsetOptions } from './zone/wall-clock.js';
export { YearMonth } from './year-month.js';
export { ZonedDateTime, type ZonedParseOptions, type ZonedToStringOptions } from './zoned-date-time.js';
export type { ZonedFields } from './zone/zoned-forms.js';
export type { Moment } from './moment.js';
export type { Chronological } from './chronological.js';
export type { CalendarDay } from './calendar-day.js';
export type { ExcelOptions } from './base/excel.js';
export type { ClockUnit, PeriodOptions, PeriodUnit, WeekOptions } from './base/periods.js';
export type { ToStringOptions } from './text/text-options.js';
export type { DateParseOptions } from './reading/locale-options.js';
