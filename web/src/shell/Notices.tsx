import type { VNode } from "preact";
import { dismiss, notices } from "../state/notices";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";

export function Notices(): VNode {
  return (
    <section class="notices" aria-label="Messages" aria-live="polite">
      {notices.value.map(({ topic, tone, text, details = [], action, offers = [] }) => (
        <div key={topic} class={`notice ${tone}`} role={tone === "error" ? "alert" : "status"}>
          <Icon name={tone === "info" ? "info" : "warning"} />
          <div class="notice-text">
            <b>{text}</b>
            {details.map((detail, k) => (
              <p key={k}>{detail}</p>
            ))}
            {offers.length > 0 && (
              <div class="notice-offers">
                {offers.map(({ label, run }) => (
                  <Button key={label} small onClick={run}>
                    {label}
                  </Button>
                ))}
              </div>
            )}
          </div>
          {action && (
            <Button small onClick={action.run}>
              {action.label}
            </Button>
          )}
          <Button icon="close" label="Dismiss" look="quiet" small onClick={() => dismiss(topic)} />
        </div>
      ))}
    </section>
  );
}
