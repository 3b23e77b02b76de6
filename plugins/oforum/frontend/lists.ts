/** What features add to in their `register.ts`. The first two are open to add-ons: see docs/oforum/extending.md. */
import type { ComponentType } from 'react';
import { filteredList, type Entry } from '../../../admin-ui/kit/filters';
import type { Reply, Thread } from './api';
import type { Target } from './page/target';

interface PostAction extends Entry {
	label: string;
	run: () => unknown;
}

interface Button extends Entry {
	run: ( target: Target ) => unknown;
}

interface Screen extends Entry {
	load: () => Promise< ComponentType >;
}

/** The items of a post's menu. Each callback is also given the button that opened it. */
export const postActions = filteredList<
	PostAction,
	[ post: Thread | Reply, button: HTMLElement ]
>( 'oforum.postActions', { label: 'string', run: 'function' } );

/** What the buttons of a page do. A template names one with `data-of-action`. */
export const buttons = filteredList< Button >( 'oforum.buttons', {
	run: 'function',
} );

/** The screens that a template asks for with `data-of-mount`. */
export const screens = filteredList< Screen >( 'oforum.screens' );
