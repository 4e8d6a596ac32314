declare const document: { body: { textContent: string } };

/** Leaves a report, or what went wrong, as the page's text. */
export function show(report: Promise<string>): void {
  report.then(
    (text) => (document.body.textContent = text),
    (error) => (document.body.textContent = String(error)),
  );
}
