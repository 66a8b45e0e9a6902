import type { ReactNode, SubmitEvent } from 'react';
import type { Address } from '../contract';

const FIELDS = [
  ['name', 'Name', 'name'],
  ['street', 'Street', 'street-address'],
  ['city', 'City', 'address-level2'],
  ['postcode', 'Postcode', 'postal-code'],
] as const;

interface Props {
  readonly initial: Address | undefined;
  readonly action: string;
  readonly onSubmit: (address: Address) => void;
}

export function AddressForm({ initial, action, onSubmit }: Props): ReactNode {
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as unknown as Address);
  };

  return (
    <form className="form" onSubmit={submit}>
      {FIELDS.map(([name, label, autoComplete]) => (
        <label key={name}>
          {label}
          <input
            name={name}
            autoComplete={autoComplete}
            defaultValue={initial?.[name]}
            required
            pattern=".*\S.*"
            maxLength={80}
          />
        </label>
      ))}
      <button className="primary">{action}</button>
    </form>
  );
}
