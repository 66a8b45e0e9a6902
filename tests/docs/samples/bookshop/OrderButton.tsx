import { useRequest, useTopic } from '@nidana/react';
import { cart } from './cart';
import { placeOrder } from './orders';

export function OrderButton({ onPlaced }: { onPlaced: (id: number) => void }) {
  const items = useTopic(cart);
  const { send, pending, error } = useRequest(placeOrder);
  const submit = () =>
    send(items).then(
      ({ id }) => onPlaced(id),
      () => {}, // `error` shows the failure
    );
  return (
    <>
      <button disabled={pending} onClick={submit}>
        Order
      </button>
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}
