import type { VNode } from "preact";
import { isLocal, publicAddress, setPublicAddress } from "../state/links";
import { useAttempt } from "../state/useAttempt";
import { TextField } from "../ui/TextField";

/** Asked for only where the page's own address is of no use to others. */
export function PublicAddress(): VNode | null {
  const { fault, attempt } = useAttempt();
  if (!isLocal() && !publicAddress.value) return null;
  return (
    <div class="form-field">
      <TextField
        class="field"
        label="Public address"
        placeholder="Public address, such as example.org/gsas/"
        inputMode="url"
        text={publicAddress.value}
        fault={fault || undefined}
        onCommit={(typed) => attempt(async () => setPublicAddress(typed))}
      />
      <p class={fault ? "fault" : "hint"}>
        {fault ||
          (publicAddress.value
            ? "Links and QR codes lead to this address."
            : "This copy is on your computer. Give the address of a hosted one, once, and links will lead there.")}
      </p>
    </div>
  );
}
