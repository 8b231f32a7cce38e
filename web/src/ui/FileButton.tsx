import type { ComponentProps, VNode } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "./Button";

type Props = Omit<ComponentProps<typeof Button>, "onClick" | "icon"> & { onFile(file: File): unknown };

export function FileButton({ onFile, ...button }: Props): VNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} icon="import" onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          input.value = ""; // So that choosing the same file again is a change too.
          if (file) onFile(file);
        }}
      />
    </>
  );
}
