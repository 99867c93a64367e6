import { formatHex } from 'culori';
import React, { type ComponentType, useState } from 'react';
import { displayColor } from '../../../../color/format.ts';
import { paintedColor } from '../../../../color/parse.ts';
import type { Json } from '../../../../data/json.ts';
import { asQuantity, LINE_STYLES } from '../../../../tokens/values.ts';
import { Muted } from '../../ui/parts.tsx';
import { Controls, Input, Select } from './styles.ts';

export interface ControlProps {
  label: string;
  /** The value as CSS, with references resolved. */
  css: string;
  onChange: (value: Json) => void;
}

interface SliderProps {
  label: string;
  value: number;
  range: [min: number, max: number, step: number];
  onChange: (value: number) => void;
}

function Slider({ label, value, range: [min, max, step], onChange }: SliderProps) {
  return (
    <Input
      type="range"
      aria-label={label}
      title={label}
      min={min}
      max={max}
      step={step}
      value={value}
      onChange={({ target }) => onChange(target.valueAsNumber)}
    />
  );
}

function ColorControl({ label, css, onChange }: ControlProps) {
  const color = paintedColor(css);
  if (!color) return null;
  const { alpha = 1 } = color;
  const hex = formatHex(color);
  const withAlpha = (base: string, value: number) =>
    value === 1 ? base : displayColor(base, 'rgb').text.replace(')', ` / ${value})`);
  return (
    <>
      <Input
        type="color"
        aria-label={`${label}: colour`}
        value={hex}
        onChange={({ target }) => onChange(withAlpha(target.value, alpha))}
      />
      <Controls style={{ flexWrap: 'nowrap' }}>
        <Muted aria-hidden>Opacity</Muted>
        <Slider
          label={`${label}: opacity`}
          value={alpha}
          range={[0, 1, 0.01]}
          onChange={(value) => onChange(withAlpha(hex, value))}
        />
      </Controls>
    </>
  );
}

/** By unit: a slider's usual end, and its step. */
const SCALES = new Map([
  ['px', [32, 1]],
  ['%', [100, 1]],
  ['ms', [1000, 10]],
  ['', [1, 0.01]],
]);

function QuantityControl({ label, css, onChange }: ControlProps) {
  const quantity = asQuantity(css);
  // From the first value, or the end would run away from the thumb.
  const [start] = useState(quantity?.value ?? 0);
  if (!quantity) return null;
  const { value, unit } = quantity;
  const [end = 2, step = 0.025] = SCALES.get(unit) ?? [];
  const max = Math.max(end, Math.abs(start) >= end ? Math.abs(start) * 2 : 0);
  return (
    <Slider
      label={`${label}: amount`}
      value={value}
      range={[start < 0 ? -max : 0, max, step]}
      onChange={(next) => onChange(unit ? `${next}${unit}` : next)}
    />
  );
}

function WeightControl({ label, css, onChange }: ControlProps) {
  return (
    <Slider
      label={`${label}: weight`}
      value={Number(css) || 400}
      range={[100, 900, 50]}
      onChange={onChange}
    />
  );
}

function choice(options: readonly string[]): ComponentType<ControlProps> {
  return function ChoiceControl({ label, css, onChange }) {
    return (
      <Select
        aria-label={`${label}: keyword`}
        value={options.includes(css) ? css : ''}
        onChange={({ target }) => onChange(target.value)}
      >
        <option value="" disabled>
          custom
        </option>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </Select>
    );
  };
}

function BooleanControl({ label, css, onChange }: ControlProps) {
  return (
    <Input
      type="checkbox"
      aria-label={`${label}: on`}
      checked={css === 'true'}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

/** What stands beside a type's text field. Composites have these for each of their parts. */
export const CONTROLS = new Map<string, ComponentType<ControlProps>>([
  ['color', ColorControl],
  ['dimension', QuantityControl],
  ['duration', QuantityControl],
  ['number', QuantityControl],
  ['fontWeight', WeightControl],
  ['strokeStyle', choice(LINE_STYLES)],
  ['cubicBezier', choice(['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'])],
  ['boolean', BooleanControl],
]);
