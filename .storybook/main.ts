import type { StorybookConfig } from '@storybook/react-vite';

// Another system has none of the tokens that the demo's components and pages name.
const stories = process.env.TOKENS
  ? ['../stories/explorer/**/*.mdx']
  : ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'];

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories,
  addons: ['@storybook/addon-docs', 'tokenscope'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
};

export default config;
