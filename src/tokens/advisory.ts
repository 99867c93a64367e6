/** Whether a diagnostic is about the team's own standards. Such a finding costs no token. */
export function isAdvisory(code: string): boolean {
  return code === 'contrast' || code.startsWith('rule-');
}
