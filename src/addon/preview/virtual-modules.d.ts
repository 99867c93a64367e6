declare module 'virtual:tokenscope' {
  type Snapshot = import('../../bundlers/modules.ts').Snapshot;
  export const snapshot: Snapshot;
  export function onUpdate(listener: (snapshot: Snapshot) => void): void;
  /** Replaces `snapshot`, and tells the listeners. */
  export function update(snapshot: Snapshot): void;
}

declare module 'virtual:tokenscope/peers' {
  export const withStoryScope: typeof import('./story/StoryScope.tsx').withStoryScope | undefined;
  export const importDocs: import('./docs/docs-renderer.ts').ImportDocs | undefined;
}
