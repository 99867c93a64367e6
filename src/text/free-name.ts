/** The first of `name`, `name-2`, `name-3` and so on that is not taken. */
export function freeName(
  name: string,
  isTaken: (name: string) => boolean,
  separator = '-',
): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name}${separator}${number}`;
  return free;
}
