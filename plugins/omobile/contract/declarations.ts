export * from './features';
// Apart from the others, because its input is made of their settings.
export * from './edges/settings';
