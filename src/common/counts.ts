/** Such as "20,000". */
export function count(n: number): string {
  return n.toLocaleString('en');
}

/** Such as "1 dof" and "6 dofs". */
export function counted(n: number, noun: string, spell = count): string {
  return `${spell(n)} ${noun}${n === 1 ? '' : 's'}`;
}
