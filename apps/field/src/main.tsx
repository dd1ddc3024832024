import { ToastProvider } from "@fieldcase/ui";
import { createRoot } from "react-dom/client";
import { keepUpdated } from "./device/updates.ts";
import { App } from "./shell/app.tsx";
import { keepSyncing } from "./sync/keep-syncing.ts";
import "./styles.css";

createRoot(document.getElementById("app") ?? document.body).render(
  <ToastProvider>
    <App />
  </ToastProvider>,
);
keepSyncing();
void keepUpdated();
