import { type JsonObject, setMember } from "../json/value.ts";
import type { ExportedCase } from "./export-form.ts";
import { freeGeometryOf, geometryOf, type PlaceQuestion } from "./geometry.ts";
import type { Branch } from "./table.ts";
import type { Flat, Tables } from "./tables.ts";

/** A case as a GeoJSON Feature. Its properties are flat, as GIS programs want them, but for repeats. */
export function featureOf(
  tables: Tables,
  places: PlaceQuestion[],
  exported: ExportedCase,
): JsonObject {
  function propertiesOf(
    branch: Branch,
    { cells, repeats }: Flat,
    properties: JsonObject,
  ): JsonObject {
    for (const column of branch.table.columns) {
      const cell = cells.get(column);
      if (cell !== undefined) setMember(properties, column.name, cell);
    }
    for (const [{ rows: inner, name = "" }, rows] of repeats) {
      if (!inner) continue;
      const flatRows = rows.map((row) =>
        propertiesOf(
          inner,
          tables.flatRow(inner, row, exported),
          typeof row._id === "string" ? { _row_id: row._id } : {},
        ),
      );
      setMember(properties, name, flatRows);
    }
    return properties;
  }

  const { id, data } = exported;
  return {
    type: "Feature",
    id,
    geometry: tables.form.newest.fields ? geometryOf(places, data) : freeGeometryOf(data),
    properties: propertiesOf(tables.cases, tables.flatCase(exported), {}),
  };
}
