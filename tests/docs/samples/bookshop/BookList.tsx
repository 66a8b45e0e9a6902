import { usePublisher, useView } from '@nidana/react';
import { books } from './books';

export function BookList({ genre }: { genre: string }) {
  const { status, data, error } = useView(books.list({ genre }));
  const remove = usePublisher(books.delete);
  if (status === 'loading') return <p>Loading…</p>;
  return (
    <>
      {error && <p role="alert">{error.message}</p>}
      {data.map((book) => (
        <button key={book.id} onClick={() => remove(book.id)}>
          Delete {book.title}
        </button>
      ))}
    </>
  );
}
