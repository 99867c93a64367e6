import { styled } from 'storybook/theming';
import { Input as PanelInput } from '../../ui/parts.tsx';

export const Input = styled(PanelInput)(({ theme }) => ({
  flex: '0 1 auto',
  padding: '0 8px',
  font: `12px ${theme.typography.fonts.mono}`,
  accentColor: theme.color.secondary,
  '&[aria-invalid="true"]': { outline: `2px solid ${theme.color.negative}`, outlineOffset: -1 },
  '&[type="text"]': { flex: '1 1 140px' },
  '&[type="color"]': { flex: 'none', width: 36, padding: 2, cursor: 'pointer' },
  '&[type="range"]': { flex: '0 1 120px', padding: 0 },
  '&[type="checkbox"]': { width: 16 },
  '&::-webkit-color-swatch-wrapper': { padding: 0 },
  '&::-webkit-color-swatch': { border: 0, borderRadius: 2 },
}));

export const Select = Input.withComponent('select');

export const Form = styled.div({
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  alignItems: 'center',
  gap: '6px 12px',
  maxWidth: 620,
  fontSize: 12,
});

export const Controls = styled.div({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 8,
});

export const Note = styled.div(({ theme }) => ({ flex: '1 1 140px', color: theme.textMutedColor }));

export const Refusal = styled.div(({ theme }) => ({
  gridColumn: 2,
  color: theme.base === 'dark' ? '#ff9c8f' : theme.color.negativeText,
  overflowWrap: 'anywhere',
}));
