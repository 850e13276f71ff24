/** Work between two turns of the event loop. */
const TURN_WORK = 20_000;

/** Lets other requests in between pieces of work that do not do so themselves. */
export class Turns {
  #work = 0;

  async after(work: number): Promise<void> {
    this.#work += work;
    if (this.#work < TURN_WORK) return;
    this.#work = 0;
    await scheduler.wait(0);
  }
}
