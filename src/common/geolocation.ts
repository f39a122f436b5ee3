import { between, defineRecord, defineScalar, type Issue, ValidationError } from '../value/index.js';
import { unwrapped } from './unwrapped.js';

/** A place on Earth, in decimal degrees. North and east are positive. */
export class Geolocation extends defineRecord(
  'Geolocation',
  {
    latitude: unwrapped(defineScalar('Latitude', { type: 'number', rules: [between(-90, 90)] })),
    longitude: unwrapped(defineScalar('Longitude', { type: 'number', rules: [between(-180, 180)] })),
  },
  { description: 'A place on Earth, in decimal degrees', example: { latitude: 48.8584, longitude: 2.2945 } },
) {
  static fromDegrees(this: void, latitude: number, longitude: number): Geolocation {
    return Geolocation.of({ latitude, longitude });
  }

  /** The whole degrees carry the sign, so 0°30′ west is `-0, 30`. Minutes are from 0 to below 60. */
  static fromDegreesMinutes(
    this: void,
    latitudeDegrees: number,
    latitudeMinutes: number,
    longitudeDegrees: number,
    longitudeMinutes: number,
  ): Geolocation {
    const issues: Issue[] = [];
    const join = (field: string, degrees: number, minutes: number): number => {
      if (!Number.isInteger(degrees))
        issues.push({ path: [field], code: 'integer', message: 'must have whole degrees' });
      if (!Number.isFinite(minutes) || minutes < 0 || minutes >= 60) {
        issues.push({ path: [field], code: 'between', message: 'must have minutes from 0 to below 60' });
      }
      return issues.length > 0 ? 0 : degrees + (degrees < 0 || Object.is(degrees, -0) ? -minutes : minutes) / 60;
    };
    const latitude = join('latitude', latitudeDegrees, latitudeMinutes);
    const longitude = join('longitude', longitudeDegrees, longitudeMinutes);
    if (issues.length > 0) throw new ValidationError('Geolocation', issues);
    return Geolocation.of({ latitude, longitude });
  }
}
