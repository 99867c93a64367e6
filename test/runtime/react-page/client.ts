import { version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createApp } from './app.tsx';

const main = document.querySelector('main');
hydrateRoot(main, createApp(JSON.parse(document.querySelector('#props').textContent)));
main.dataset.react = version;
