import { useToast } from "@fieldcase/ui";

/** Mutation options that confirm, and close the dialog. */
export function useDone(message: string, onClose: () => void): { onSuccess(): void } {
  const toast = useToast();
  return {
    onSuccess: () => {
      toast(message);
      onClose();
    },
  };
}
