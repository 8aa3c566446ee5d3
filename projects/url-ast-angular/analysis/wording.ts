const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** A number with its noun: "1 link", "2 links". */
export function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? '' : 's'}`;
}

/** Text from the source stays on its line, and cannot steer the terminal. */
export function printable(line: string): string {
  return line.replace(CONTROL_CHARACTERS, (character) =>
    JSON.stringify(character).slice(1, -1).replace(CONTROL_CHARACTERS, '?'),
  );
}
