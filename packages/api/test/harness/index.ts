export { bridges, twoDevicesWithCase } from "./bridges.ts";
export { casePath, createBrowser, createPhone } from "./clients.ts";
export { send, succeeded } from "./http.ts";
export { password, startServer } from "./server.ts";
