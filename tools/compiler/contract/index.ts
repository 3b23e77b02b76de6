/** What a plugin's `contract/` files declare things with. */
export { z } from 'zod';
export * from './command';
export * from './content';
export * from './feature';
export * from './fields';
export * from './hooks';
export * from './pages';
export * from './plugin';
export * from './queue';
export * from './queue-view';
export * from './route';
export * from './setting';
export * from './slots';
export * from './table';
export * from './work';
