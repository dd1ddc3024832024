import type { Metadata } from "next";

export const metadata: Metadata = { title: "Devices" };

export { DevicesPage as default } from "../../../devices/devices-page.tsx";
