export { type Device, type DeviceSetup, NetworkError } from "./device.ts";
export { form } from "./form.ts";
export { valuesIn } from "./ledger.ts";
export { mustHappen } from "./must-happen.ts";
export { createRandom } from "./random.ts";
export { testSimulation } from "./test-simulation.ts";
