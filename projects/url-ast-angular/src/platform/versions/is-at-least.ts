import { VERSION } from '@angular/core';

/** Whether the app's Angular is of this version or a later one. */
export function isAtLeast(major: number, minor: number, patch = 0): boolean {
  // A prerelease's patch has a suffix, as in `0-next`.
  const lead = Number(VERSION.major) - major || Number(VERSION.minor) - minor || parseInt(VERSION.patch) - patch;
  return lead >= 0;
}
