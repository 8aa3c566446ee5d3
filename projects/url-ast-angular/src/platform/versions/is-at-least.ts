import { VERSION } from '@angular/core';

/** Whether the app's Angular is of this version or a later one. */
export function isAtLeast(major: number, minor: number): boolean {
  const own = Number(VERSION.major);
  return own > major || (own === major && Number(VERSION.minor) >= minor);
}
