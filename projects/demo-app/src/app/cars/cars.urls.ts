import { TypeValidator } from 'url-ast-angular';
import { carList } from '../app.urls';

/** Reads `4-door` as 4. */
class Doors extends TypeValidator<number> {
  matches(value: string): boolean {
    return /^[2-5]-door$/.test(value);
  }

  parse(value: string): number {
    return parseInt(value);
  }

  override format(doors: number): string {
    return `${doors}-door`;
  }
}

/** A filter of cars, typed as in typed-url: by an enum, a regex, an int and a validator. `asked` is a path that led to no list. */
export const cars = carList.child(':sort/:color/:year/:doors?asked', {
  sort: ['name', 'make'],
  color: /^[0-9a-f]{6}$/i,
  year: 'int',
  doors: new Doors(),
});
