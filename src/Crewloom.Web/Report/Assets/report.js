(() => {
  const chart = document.getElementById("gantt");
  const gantt = CrewloomGantt.mount(chart, JSON.parse(document.getElementById("gantt-data").textContent));

  for (const link of document.querySelectorAll("a[data-reveal]")) {
    link.addEventListener("click", event => {
      event.preventDefault();
      chart.scrollIntoView({ block: "center" });
      gantt.reveal({ pairing: link.dataset.reveal, crew: link.dataset.person });
    });
  }

  // A list with data-switches shows the one of its section's views that it names.
  for (const list of document.querySelectorAll("select[data-switches]")) {
    const views = list.closest("section").querySelectorAll("[data-view]");
    list.addEventListener("change", () => views.forEach((view, index) => (view.hidden = index !== list.selectedIndex)));
  }
})();
