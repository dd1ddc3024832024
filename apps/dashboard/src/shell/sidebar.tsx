import { Button, Drawer } from "@fieldcase/ui";
import { Menu } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { User } from "../account/current-user.ts";
import { Logo } from "./logo.tsx";
import { Navigation } from "./navigation.tsx";
import { SignedInAs } from "./signed-in-as.tsx";
import { ThemeSwitch } from "./theme-switch.tsx";

/** A column beside the page, or on a narrow screen a bar above it, with the pages in a menu. */
export function Sidebar({ user }: { user?: User }): ReactNode {
  const menu = (
    <>
      <Navigation user={user} />
      <ThemeSwitch />
    </>
  );
  return (
    <header className="flex shrink-0 p-2 max-lg:items-center lg:sticky lg:top-0 lg:h-dvh lg:w-56 lg:flex-col lg:gap-3 lg:overflow-y-auto lg:p-3">
      <Drawer
        title="Menu"
        trigger={<Button variant="ghost" icon={Menu} aria-label="Menu" className="lg:hidden" />}
      >
        {menu}
      </Drawer>
      <Link href="/" className="w-fit rounded-md p-2">
        <Logo />
      </Link>
      <div className="hidden lg:contents">{menu}</div>
      {user && <SignedInAs user={user} />}
    </header>
  );
}
