export { createTestDatabase, type TestDatabase } from "./databases.ts";
