import { Component, signal } from '@angular/core';
import { injectPublisher, injectView } from '@nidana/angular';
import { books } from './books';

@Component({
  selector: 'app-book-list',
  template: `
    @if (list.status() === 'loading') {
      <p>Loading…</p>
    }
    @if (list.error(); as error) {
      <p role="alert">{{ error.message }}</p>
    }
    @for (book of list.data(); track book.id) {
      <button (click)="remove(book.id)">Delete {{ book.title }}</button>
    }
  `,
})
export class BookList {
  readonly genre = signal('fiction'); // or input.required<string>()
  readonly list = injectView(() => books.list({ genre: this.genre() }));
  readonly remove = injectPublisher(books.delete);
}
