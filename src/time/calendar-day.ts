import { daysInMonth, epochDayOf, isLeapYear, isoWeekOf, toEpochDay, weekdayOf } from './base/iso-calendar.js';
import { Chronological } from './chronological.js';

/** The calendar fields that `PlainDate` and `PlainDateTime` share. */
export abstract class CalendarDay<Other> extends Chronological<Other> {
  /** The year before 1 is 0. */
  abstract readonly year: number;
  /** 1 to 12. */
  abstract readonly month: number;
  /** The day of the month, from 1. */
  abstract readonly day: number;

  /** 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(epochDayOf(this));
  }

  /** 1 to 366. */
  get dayOfYear(): number {
    return epochDayOf(this) - toEpochDay(this.year, 1, 1) + 1;
  }

  /** The ISO week, which belongs to `yearOfWeek`. */
  get weekOfYear(): number {
    return isoWeekOf(this).week;
  }

  /** The year of this week's Thursday. */
  get yearOfWeek(): number {
    return isoWeekOf(this).year;
  }

  /** 1 for January to March, up to 4. */
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  /** 28 to 31. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** Whether this year has a 29 February. */
  get inLeapYear(): boolean {
    return isLeapYear(this.year);
  }
}
