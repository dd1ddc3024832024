import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Devices" };

export { DevicesPage as default } from "../../../devices/devices-page.tsx";
