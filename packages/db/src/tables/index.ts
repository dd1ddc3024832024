export {
  type AppliedMigration,
  appliedMigrations,
  applyMigrations,
  knownMigrations,
  lockMigrations,
  type Migration,
} from "../migrate.ts";
export { listTables, readSequences, setSequences, type Table } from "./catalogue.ts";
export { copyIn, copyOut, prepareToCopy, refill } from "./copy.ts";
export { dropOwnObjects, lockOwnTables, ownTables } from "./own-objects.ts";
