import { Button, Notice } from "@fieldcase/ui";
import { Component, type ReactNode } from "react";
import { errorText } from "./error-text.ts";
import { Screen } from "./screen.tsx";

/** Stands in for a screen that has failed, as when the browser denies the app its storage. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: errorText(error) };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <Screen title="Something went wrong">
        <Notice tone="danger">{this.state.failure}</Notice>
        <p>What was saved is still on this phone.</p>
        <Button size="large" onClick={() => location.assign(import.meta.env.BASE_URL)}>
          Start again
        </Button>
      </Screen>
    );
  }
}
