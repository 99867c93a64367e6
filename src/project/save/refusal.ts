/** Why an edit is not saved: the cause and the remedy, in full sentences. */
export class Refusal extends Error {}
