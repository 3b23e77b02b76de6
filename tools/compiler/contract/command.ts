import type { Handler, Route } from './route';

export interface Mirror {
	kind: 'mirror';
	route: Route;
	/** The route's own by default. */
	summary?: string;
	/** The fields that are given by position, each with its help. */
	args?: Record< string, string >;
	/** The fields that are given as `--a-flag`, each with its help. */
	flags?: Record< string, string >;
	/** Flags that take no value and are no field, such as `yes`, each with its help. */
	switches?: Record< string, string >;
	/** Values for fields that the caller does not give. */
	fixed?: Record< string, unknown >;
	/** Runs first, as to choose the user to act as. */
	before?: Handler;
	/** The columns of a table of the route's list, or the sentence that reports success. */
	prints?: string[] | string;
	/** In place of `prints`, where there is judgement: gets the fields and switches, and calls the route itself. */
	run?: Handler;
}

/** A WP-CLI command that does what a route does. */
export const mirror = (
	route: Route,
	declaration: Omit< Mirror, 'kind' | 'route' >
): Mirror => ( { ...declaration, route, kind: 'mirror' } );
