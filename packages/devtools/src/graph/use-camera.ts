import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from '../ui/use-size';
import type { Rect, Size } from './layers';

interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The pan and zoom of a drawing. */
export interface CameraControls {
  readonly transform: string;
  readonly scale: number;
  readonly handlers: JSX.HTMLAttributes<HTMLDivElement>;
  zoom(factor: number): void;
  fit(): void;
  /** Pans to a rectangle that is out of sight. */
  reveal(rect: Rect): void;
}

const MARGIN = 20;
const READABLE = 0.7;
const STEP = 60;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Follows the layout until the user moves it, and again once `subject` is another. */
export function useCamera(frame: RefObject<HTMLElement>, layout: Size, subject: string): CameraControls {
  const { width, height } = useSize(frame);
  const [moved, setMoved] = useState<Camera>();
  const drag = useRef<{ x: number; y: number; from: Camera }>();
  useLayoutEffect(() => setMoved(undefined), [subject]);

  const fitted = (least: number): Camera => {
    const scale = Math.max(
      least,
      Math.min(1.1, (width - 2 * MARGIN) / layout.width, (height - 2 * MARGIN) / layout.height),
    );
    return {
      scale,
      x: Math.max(MARGIN, (width - layout.width * scale) / 2),
      y: (height - layout.height * scale) / 2,
    };
  };
  const camera = moved ?? fitted(READABLE);
  const zoom = (factor: number, x = width / 2, y = height / 2): void => {
    const scale = Math.min(3, Math.max(0.05, camera.scale * factor));
    const ratio = scale / camera.scale;
    setMoved({ scale, x: x - (x - camera.x) * ratio, y: y - (y - camera.y) * ratio });
  };
  const fit = (): void => setMoved(fitted(0.02));

  return {
    transform: `translate(${camera.x} ${camera.y}) scale(${camera.scale})`,
    scale: camera.scale,
    zoom,
    fit,
    reveal(rect) {
      const { scale } = camera;
      const [x, y] = [(rect.x + rect.width / 2) * scale, (rect.y + rect.height / 2) * scale];
      const outside = (at: number, extent: number): boolean => at < MARGIN || at > extent - MARGIN;
      if (outside(x + camera.x, width) || outside(y + camera.y, height))
        setMoved({ scale, x: width / 2 - x, y: height / 2 - y });
    },
    handlers: {
      onWheel(event) {
        event.preventDefault();
        const { left, top } = event.currentTarget.getBoundingClientRect();
        const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30);
        zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), event.clientX - left, event.clientY - top);
      },
      onPointerDown({ clientX, clientY }) {
        drag.current = { x: clientX, y: clientY, from: camera };
      },
      onPointerMove({ buttons, clientX, clientY, currentTarget, pointerId }) {
        if (buttons !== 1) drag.current = undefined;
        if (!drag.current) return;
        const { x, y, from } = drag.current;
        // Capturing takes the click away from the box under the pointer, so it waits until this is a drag.
        if (Math.hypot(clientX - x, clientY - y) > 4) currentTarget.setPointerCapture(pointerId);
        if (currentTarget.hasPointerCapture(pointerId))
          setMoved({ ...from, x: from.x + clientX - x, y: from.y + clientY - y });
      },
      onKeyDown(event) {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        const pan = PANS[event.key];
        if (pan) setMoved({ ...camera, x: camera.x + pan[0] * STEP, y: camera.y + pan[1] * STEP });
        else if (event.key === '+' || event.key === '=') zoom(1.25);
        else if (event.key === '-') zoom(0.8);
        else if (event.key === '0') fit();
        else return;
        event.preventDefault();
      },
    },
  };
}
