import { Column, type DriverValueDecoder, is, SQL } from "drizzle-orm";

type Read = (values: unknown[]) => unknown;

/**
 * Turns the driver's list of values into a row of this selection. Drizzle inspects every column
 * anew for every row, which costs more than the query. A nested object of nulls is itself null.
 */
export function rowReader(selection: object): Read {
  let position = 0;

  function readerOf(field: object): Read {
    const decoder = decoderOf(field);
    if (decoder) {
      const at = position++;
      return (values) => (values[at] === null ? null : decoder.mapFromDriverValue(values[at]));
    }
    const members = Object.entries(field).map(([key, one]) => ({ key, read: readerOf(one) }));
    // A copy of a template keeps one shape, where adding many members would make a dictionary.
    const template = Object.fromEntries(members.map(({ key }) => [key, null as unknown]));
    return (values) => {
      const row = { ...template };
      let isPresent = field === selection;
      for (const { key, read } of members) {
        const value = read(values);
        row[key] = value;
        isPresent ||= value !== null;
      }
      return isPresent ? row : null;
    };
  }
  return readerOf(selection);
}

type Decoder = DriverValueDecoder<unknown, unknown>;

function decoderOf(field: object): Decoder | undefined {
  if (is(field, Column)) return field;
  // What `mapWith` sets. Drizzle's types leave it out.
  return is(field, SQL) ? (field as SQL & { decoder: Decoder }).decoder : undefined;
}
