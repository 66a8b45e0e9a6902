import { usePublisher, useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { todos } from './todos';

export function NewTodo(): ReactNode {
  const add = usePublisher(todos.mutations.add);
  const { pending } = useTopic(todos.status.load);
  const submit = (form: FormData) =>
    add({ id: crypto.randomUUID(), text: String(form.get('text')), done: false });
  return (
    <form action={submit}>
      <input name="text" aria-label="New to-do" required disabled={pending} />
    </form>
  );
}

export function TodoList(): ReactNode {
  const items = useTopic(todos.getters.all);
  const { pending, error } = useTopic(todos.status.load);
  const toggle = usePublisher(todos.mutations.toggle);
  const load = usePublisher(todos.actions.load);
  if (pending) return <p>Loading…</p>;
  if (error) return <button onClick={() => load()}>{error.message} Try again</button>;
  return items.map(({ id, text, done }) => (
    <label key={id}>
      <input type="checkbox" checked={done} onChange={() => toggle(id)} /> {text}
    </label>
  ));
}

export function Footer(): ReactNode {
  const open = useTopic(todos.getters.openCount);
  const clearDone = usePublisher(todos.mutations.clearDone);
  return (
    <footer>
      {open} left <button onClick={() => clearDone()}>Clear done</button>
    </footer>
  );
}
