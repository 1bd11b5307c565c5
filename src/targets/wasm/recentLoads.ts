const REMEMBERED = 24;

/** Remembers the last few vectors loaded, in locals. Engines repeat a load however often it is written. */
export class RecentLoads {
  private readonly loads: ({ readonly array: string; readonly instructions: string } | undefined)[] = [];
  private next = 0;

  /** It adds the locals that it uses to `locals`. */
  constructor(private readonly locals: Set<string>) {}

  reuse(array: string, instructions: string): string {
    const known = this.loads.findIndex((load) => load?.instructions === instructions);
    if (known >= 0) return `local.get $recent${known}`;
    const slot = this.next++ % REMEMBERED;
    this.loads[slot] = { array, instructions };
    this.locals.add(`$recent${slot}`);
    return `${instructions} local.tee $recent${slot}`;
  }

  /** Forgets what came from one array, or everything. */
  forget(array?: string): void {
    this.loads.forEach((load, slot) => {
      if (array === undefined || load?.array === array) this.loads[slot] = undefined;
    });
  }
}
