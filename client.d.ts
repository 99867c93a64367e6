// The modules that the Vite plugin serves.
declare module 'virtual:tokenscope/theme' {
  export const options: import('./dist/runtime.js').ThemeStoreOptions;
  export const lookups: typeof options;
  const theme: typeof options;
  export default theme;
}
declare module 'virtual:tokenscope/theme.css';
