// For svelte-check, which cannot read a .vue file. vue-tsc checks the real one.
declare module '*.vue' {
  const component: import('vue').Component;
  export default component;
}
