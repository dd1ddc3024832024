import type { z } from "zod";
import { type Variable, variables } from "./variables.ts";

type Value<Name extends Variable> = z.output<(typeof variables)[Name]>;

/** Collects the faults of all settings, so that one start shows them all. */
export class SettingReader {
  readonly #faults = new Set<string>();

  /** A flag wins over its variable. A fault names the one used, but not its value: it may be secret. */
  read<Name extends Variable>(variable: Name, flag?: [string, unknown]): Value<Name> | undefined {
    const [name, value] =
      flag?.[1] === undefined ? [variable, process.env[variable] || undefined] : flag;
    if (value === undefined) return undefined;
    const result = variables[variable].safeParse(value);
    if (!result.success) this.refuse(`${name} ${result.error.issues[0]?.message}.`);
    return result.data as Value<Name> | undefined;
  }

  /** Reads a variable without which the one that is `given` makes no sense. */
  readFor<Name extends Variable>(given: string, variable: Name): Value<Name> | undefined {
    if (!process.env[variable]) this.refuse(`${given} needs ${variable}.`);
    return this.read(variable);
  }

  refuse(fault: string): void {
    this.#faults.add(fault);
  }

  /** Gives the settings back, unless reading them found a fault. */
  checked<Settings>(settings: Settings): Settings {
    if (this.#faults.size > 0) throw new Error([...this.#faults].join(" "));
    return settings;
  }
}
