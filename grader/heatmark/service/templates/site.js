// Conveniences only: every page works without this script.
const each = (selector, act) => document.querySelectorAll(selector).forEach(act);

each("[data-guess-zone] [name=time_zone]", (select) => {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
});

each("[data-most-bytes] [type=file]", (input) => input.addEventListener("change", () => {
  const { mostBytes, tooLarge } = input.form.dataset;
  input.setCustomValidity(input.files[0]?.size > mostBytes ? tooLarge : "");
  input.reportValidity();
}));

each("[data-confirm]", (form) => form.addEventListener("submit", (event) => {
  if (!confirm(form.dataset.confirm)) event.preventDefault();
}));

each("[type=search]", (input) => input.addEventListener("input", () => {
  const wanted = input.value.toLowerCase();
  each("tbody tr", (row) => { row.hidden = !row.textContent.toLowerCase().includes(wanted); });
}));
