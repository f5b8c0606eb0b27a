// What every page needs from the browser.
"use strict";

// Shows an instant in the browser's own zone. The text is in a shadow root, which Blazor's updates leave alone.
customElements.define("local-time", class extends HTMLElement {
  static observedAttributes = ["at"];

  attributeChangedCallback(_name, _old, instant) {
    const time = new Date(instant);
    const local = new Date(time - time.getTimezoneOffset() * 60000);
    (this.shadowRoot ?? this.attachShadow({ mode: "open" })).textContent = local.toISOString().slice(0, 19).replace("T", " ");
  }
});

document.addEventListener("click", event => {
  if (event.target.closest("[data-reload]")) {
    event.preventDefault();
    location.reload();
  }
}, true);

// After a restart the server no longer knows this page, and a fresh one shows all that was saved.
document.getElementById("components-reconnect-modal").addEventListener("components-reconnect-state-changed", event => {
  if (event.detail.state === "rejected") location.reload();
});

// A file dropped beside the drop zone must not replace the workbench.
for (const type of ["dragover", "drop"]) {
  window.addEventListener(type, event => event.target.type !== "file" && event.preventDefault());
}
