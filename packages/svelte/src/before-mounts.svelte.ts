/** Runs `work` once this component is in the DOM, before its own `onMount` and that of any component inside it. */
export function beforeMounts(work: () => void): void {
  // Svelte runs a component's own effects after its children's. One that is nested keeps its place before them.
  $effect.pre(() => {
    $effect(work);
  });
}
