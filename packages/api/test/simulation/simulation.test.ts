import { mustHappen } from "./must-happen.ts";
import { protocolDevice } from "./protocol-device.ts";
import { testSimulation } from "./test-simulation.ts";

testSimulation(
  "over a bad network every edit is applied once or held, and every device ends equal to the server",
  { operations: 1_000, kinds: [protocolDevice], mustHappen },
);
