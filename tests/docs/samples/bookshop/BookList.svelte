<script lang="ts">
  import { usePublisher, useView } from '@nidana/svelte';
  import { books } from './books';

  const { genre }: { genre: string } = $props();
  const { status, data, error } = useView(() => books.list({ genre }));
  const remove = usePublisher(books.delete);
</script>

{#if $status === 'loading'}<p>Loading…</p>{/if}
{#if $error}<p role="alert">{$error.message}</p>{/if}
{#each $data as book (book.id)}
  <button onclick={() => remove(book.id)}>Delete {book.title}</button>
{/each}
