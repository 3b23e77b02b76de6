/** The plugin's features, one line each. */
export * from './core/access';
export * from './core/admin';
export * from './core/api-keys';
export * from './core/audit';
export * from './core/auth';
export * from './core/daily-limits';
export * from './core/devices';
export * from './core/privacy';
export * from './core/segments';

export * from './features/accounts';
export * from './features/analytics';
export * from './features/announcements';
export * from './features/config';
export * from './features/content';
export * from './features/content-health';
export * from './features/crashes';
export * from './features/monitor';
export * from './features/push';
export * from './features/snapshots';
export * from './features/source-maps';
export * from './features/telemetry';
export * from './features/versions';
export * from './features/webhooks';

export * from './edges/demo';
export * from './edges/diagnostics';
export * from './edges/onboarding';
export * from './edges/open-feature';
export * from './edges/sdk';
export * from './edges/sentry';
