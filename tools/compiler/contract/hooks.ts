import type { Handler } from './route';

interface ListenerOptions {
	/** 10 by default, as in WordPress. */
	priority?: number | 'first' | 'last';
	/**
	 * A static method that gets the hook's arguments and says whether there is
	 * work. It spares a busy hook making the handler's object, with all that its constructor asks for.
	 */
	when?: Handler;
}

export interface Listener extends ListenerOptions {
	type: 'action' | 'filter';
	hooks: string[];
	/** Is given as many of the hook's arguments as it has parameters. */
	handler: Handler;
}

const listener =
	( type: Listener[ 'type' ] ) =>
	(
		hooks: string | string[],
		handler: Handler,
		options: ListenerOptions = {}
	): Listener => ( { ...options, type, hooks: [ hooks ].flat(), handler } );

export const onAction = listener( 'action' );

export const onFilter = listener( 'filter' );

export interface Hook {
	type: 'action' | 'filter';
	summary: string;
	/** In order, each with what it is, where its name does not say. */
	args: Record< string, string >;
}

const hook =
	( type: Hook[ 'type' ] ) =>
	( summary: string, args: Hook[ 'args' ] = {} ): Hook => ( {
		type,
		summary,
		args,
	} );

export const action = hook( 'action' );

export const filter = hook( 'filter' );
