/** Copies text, and says whether that worked. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no Clipboard API over plain HTTP, which is how a Storybook is shared on a network.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = 'execCommand' in document && document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}
