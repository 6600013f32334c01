export const EVENTS_ADDRESS = "/preview/events";
export const CLIENT_ADDRESS = "/preview/client.js";

/** What the preview server tells its pages, at once and after every change. */
export interface PreviewEvent {
  revision: string;
  faults: string[];
}

/** Runs in the page: reloads it when the course changes, and lists the course's faults over it. */
export const CLIENT_SCRIPT = `
const panel = document.createElement("details");
const summary = panel.appendChild(document.createElement("summary"));
const list = panel.appendChild(document.createElement("pre"));
panel.open = true;
panel.setAttribute("aria-label", "Faults in the course");
panel.style.cssText = \`position: fixed; z-index: 1000; inset: auto 1rem 1rem; max-height: 35vh;
  overflow: auto; padding: 0.75rem 1rem; border-radius: 8px; background: #3b1114; color: #ffe9e7\`;
list.style.cssText = "white-space: pre-wrap; margin: 0.5rem 0 0; font: 13px/1.6 monospace";

let shown;
new EventSource("${EVENTS_ADDRESS}").onmessage = ({ data }) => {
  const { revision, faults } = JSON.parse(data);
  if ((shown ??= revision) !== revision) return location.reload();
  summary.textContent = "Faults in the course: " + faults.length;
  list.textContent = faults.join("\\n");
  if (faults.length > 0) document.body.append(panel);
  else panel.remove();
};
`;
