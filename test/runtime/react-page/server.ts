import { renderToString } from 'react-dom/server';
import { createApp } from './app.tsx';

export const render = (props) => renderToString(createApp(props));
