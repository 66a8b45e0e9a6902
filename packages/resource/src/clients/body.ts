import { demandValid } from '../misuse';

/** The name of a built-in's class. Unlike `instanceof`, it also knows a value from another realm. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is a `File` or a `Blob`. */
export function isFile(value: unknown): value is Blob {
  return /^(File|Blob)$/.test(tagOf(value));
}

/** Whether a value is `FormData` or `URLSearchParams`. React Native's can only be told by their methods. */
export function isForm(value: unknown): value is FormData {
  return typeof (value as Partial<FormData> | undefined)?.append === 'function';
}

/** Whether `fetch` sends a value as it is. */
export function isRaw(value: unknown): value is Blob | FormData {
  return isFile(value) || isForm(value);
}

/** The body of a request. It refuses what JSON would turn into `{}`, since the server would then save nothing. */
export function toBody(value: unknown): BodyInit | undefined {
  if (isRaw(value)) return value;
  return JSON.stringify(value, (name, part: unknown) => {
    demandValid(
      !/^(File|Blob|FormData|Map|Set|ArrayBuffer)/.test(tagOf(part)),
      `The field "${name}"`,
      'json',
    );
    return part;
  });
}
