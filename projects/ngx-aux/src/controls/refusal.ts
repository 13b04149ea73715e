/** How long a field shows that it has refused a text, in ms. */
const DURATION = 2000;

/** Shows that the user's text was not taken. The field itself only returns to its earlier value. */
export function showRefusal(field: Element): void {
  const outline = '2px solid var(--ngx-aux-failed, #e5393f)';
  // An animation needs no style sheet, and leaves the field's own styles alone. jsdom has none.
  field.animate?.({ outline: [outline, outline] }, DURATION);
  if (field.hasAttribute('aria-invalid')) return;
  field.setAttribute('aria-invalid', 'true');
  setTimeout(() => field.removeAttribute('aria-invalid'), DURATION);
}
