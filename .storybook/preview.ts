import type { Preview } from '@storybook/react-vite';

const preview: Preview = {
  parameters: {
    options: {
      storySort: {
        order: [
          'Overview',
          'Explorer',
          'Patterns',
          'Guidance',
          'Tokens',
          'Components',
          'App',
          'Blocks',
        ],
      },
    },
  },
};

export default preview;
