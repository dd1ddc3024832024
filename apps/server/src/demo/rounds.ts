import type { Device, Seen } from "./device.ts";
import type { Past } from "./past.ts";
import type { Team } from "./team.ts";
import type { Tree } from "./trees.ts";

type Crew = Record<"office" | "phone" | "tablet" | "spare", Device>;

const streets = ["Quay", "Tannery", "Orchard", "Foundry", "Windmill", "Canal", "Rope Walk"];

/** Visits on each day of a week, which ends in a quiet weekend. */
const visits = [4, 6, 3, 7, 5, 1, 0];

/** The watering crew's daily round of saplings: the routine behind the story. */
export class Rounds {
  readonly #past: Past;
  readonly #crew: Crew;
  readonly #saplings: Seen[] = [];
  /** The next day to play, in days before the present. */
  #day: number;
  #visits = 0;

  static async begin(
    past: Past,
    team: Team,
    { days, office }: { days: number; office: Device },
  ): Promise<Rounds> {
    const { luis } = team.people;
    const phone = await team.signIn(luis, "Redmi 12", "Android");
    const tablet = await team.signIn(luis, "Truck tablet", "Android");
    const spare = await team.signIn(luis, "Spare phone", "Android");
    return new Rounds(past, { office, phone, tablet, spare }, days - 1);
  }

  constructor(past: Past, crew: Crew, firstDay: number) {
    this.#past = past;
    this.#crew = crew;
    this.#day = firstDay;
  }

  /** Plays each day's round up to that day's, and leaves the clock just after it. */
  async goOnUntil(daysAgo: number): Promise<void> {
    for (; this.#day >= daysAgo; this.#day -= 1) {
      this.#past.daysAgo(this.#day);
      await this.#playDay(visits[6 - (this.#day % 7)] ?? 0);
    }
  }

  async #playDay(stops: number): Promise<void> {
    const { office, phone, spare } = this.#crew;
    const street = streets[this.#saplings.length];
    if (street && stops > 3) this.#saplings.push(await phone.note(sapling(street, this.#day)));
    if (stops > 1) await office.checkForChanges();
    // It is then left in a drawer, and shows up as silent.
    if (stops > 3 && this.#day > 9) await spare.checkForChanges();
    for (let stop = 0; stop < stops; stop += 1) {
      const next = this.#saplings.shift();
      if (next) this.#saplings.push(await this.#visit(next));
    }
  }

  /** Now and then the truck's tablet has edited the sapling too, from the same revision. */
  async #visit(seen: Seen): Promise<Seen> {
    const { office, phone, tablet } = this.#crew;
    const visit = ++this.#visits;
    const at = (hour: string) => ({
      wateringTime: `${hour}:${String(visit % 60).padStart(2, "0")}`,
    });
    const watered = await phone.edit(seen, at("07"));
    if (visit % 4 === 0) return tablet.edit(seen, { size: { height: (200 + visit) / 100 } });
    if (visit % 15 === 0) {
      const { heldEditId } = await tablet.editTooLate(seen, at("08"));
      await office.discard(seen, heldEditId);
    }
    return watered;
  }
}

function sapling(street: string, day: number): Tree {
  return { name: `${street} Street sapling`, species: "ginkgo", height: 2, girth: 10 + day };
}
