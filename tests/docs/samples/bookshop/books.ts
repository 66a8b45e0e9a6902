import { defineResource, rest } from '@nidana/resource';

export type Book = { id: number; title: string; genre: string };

export const books = defineResource<Book>('books', { client: rest({ url: '/api/books' }) });
