// What a plain <script> tag gets, as `Tokenscope`.
export { createThemeStore } from './store/store.ts';
